import { inMemory } from "../../runtime/wasm/content.ts";
import { type AssetLoader, type Reply, serveJobs } from "../../runtime/wasm/worker-side.ts";
import { downloader } from "./download.ts";
import { keepUnpacked, openUnpacked } from "./unpacked.ts";

const reply = (message: Reply): void => postMessage(message);

const load: AssetLoader = (location) => {
  const download = downloader(location, (loaded, total) => reply({ type: "loading", loaded, total }));
  return async (asset) => {
    const kept = await openUnpacked(asset);
    if (kept) return kept;
    const bytes = await download(asset);
    // Without an unpacked copy the next start is slower, and that is all.
    await keepUnpacked(asset, bytes).catch(() => {});
    return inMemory(bytes);
  };
};

const handle = serveJobs(load, reply);
addEventListener("message", ({ data }) => handle(data));
