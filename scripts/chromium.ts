import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContext, chromium, type LaunchOptions } from "playwright-core";

export const NO_CHROMIUM =
  'No Chromium is on PATH. Install it (on Debian: "apt install chromium"), or set CHROMIUM to its path.';

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((path) => existsSync(path));
}

function options(args: string[] = []): LaunchOptions {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return { executablePath, args: ["--disable-gpu", "--disable-quic", ...args] };
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch(options(args));
}

/** A browser whose caches and storage are kept in `folder`. */
export function launchWithProfile(folder: string): Promise<BrowserContext> {
  return chromium.launchPersistentContext(folder, options());
}
