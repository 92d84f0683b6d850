import type { Bytes } from "../../runtime/wasm/content.ts";
import type { Asset } from "../../runtime/wasm/worker-side.ts";
import { isSamePart, STORE_NAME } from "./store.ts";

/** Makes a function that gives an asset unpacked, from the cache if it is whole there. Progress sums what it fetches. */
export function downloader(
  location: string,
  onProgress: (loaded: number, total: number) => void,
): (asset: Asset) => Promise<Bytes> {
  const fetched = new Map<Asset, number>();
  const report = (asset: Asset, bytes: number): void => {
    fetched.set(asset, bytes);
    const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
    onProgress(sum([...fetched.values()]), sum([...fetched.keys()].map((each) => each.bytes)));
  };

  return async (asset) => {
    // There is no Cache API on plain HTTP, and a private window may refuse it.
    const cache = await globalThis.caches?.open(STORE_NAME).catch(() => undefined);
    const url = location + asset.file;
    return (await fromCache(cache, url, asset)) ?? fromNetwork(cache, url, asset, (bytes) => report(asset, bytes));
  };
}

async function fromCache(cache: Cache | undefined, url: string, asset: Asset): Promise<Bytes | null> {
  const response = await cache?.match(url).catch(() => undefined);
  return response
    ? response.blob().then(
        (blob) => unpack(blob, asset),
        () => null,
      )
    : null;
}

async function fromNetwork(
  cache: Cache | undefined,
  url: string,
  asset: Asset,
  report: (bytes: number) => void,
): Promise<Bytes> {
  let blob = await fetchBlob(url, asset, report, "default");
  let content = await unpack(blob, asset);
  if (!content) {
    // The browser's own cache may hold the damaged copy.
    blob = await fetchBlob(url, asset, report, "reload");
    content = await unpack(blob, asset);
  }
  if (!content) throw new Error(`${asset.file} arrived damaged`);
  if (cache) await store(cache, url, blob).catch(() => {});
  return content;
}

async function fetchBlob(
  url: string,
  asset: Asset,
  report: (bytes: number) => void,
  mode: RequestCache,
): Promise<Blob> {
  report(0);
  const response = await fetch(url, { cache: mode });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for ${asset.file}`);
  const chunks: Bytes[] = [];
  let received = 0;
  const reader = response.body.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    received += part.value.length;
    report(Math.min(asset.bytes, isGzip(chunks[0]) ? received : (received * asset.bytes) / asset.unpackedBytes));
  }
  return new Blob(chunks);
}

/** Keeps a file, and drops the same part of earlier builds. */
async function store(cache: Cache, url: string, blob: Blob): Promise<void> {
  for (const request of await cache.keys()) if (isSamePart(request.url, url)) await cache.delete(request);
  await cache.put(url, new Response(blob));
}

/** Null if it is cut short or altered. A host that adds `Content-Encoding` has had it unpacked already. */
async function unpack(blob: Blob, { unpackedBytes }: Asset): Promise<Bytes | null> {
  try {
    const packed = isGzip(new Uint8Array(await blob.slice(0, 2).arrayBuffer()));
    const content = await new Response(
      packed ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob,
    ).arrayBuffer();
    return content.byteLength === unpackedBytes ? new Uint8Array(content) : null;
  } catch {
    return null;
  }
}

function isGzip(start: Uint8Array | undefined): boolean {
  return start?.[0] === 0x1f && start[1] === 0x8b;
}
