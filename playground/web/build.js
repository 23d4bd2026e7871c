// Writes the site to the folder that is given, or else to ../dist.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import { build } from "esbuild";
import yaml from "yaml";

const here = path.dirname(fileURLToPath(import.meta.url));
const site = path.resolve(process.argv[2] ?? path.join(here, "../dist"));
const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
const go = (...args) => execFileSync("go", args, { cwd: path.dirname(here), env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
const goRoot = go("env", "GOROOT");

function buildEngine() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "el-playground-"));
  try {
    console.log("Building and compressing the engine, which takes a minute or two.");
    const file = path.join(scratch, "engine.wasm");
    // Without inlining, the download is 15% smaller.
    go("build", "-trimpath", "-gcflags=all=-l", "-ldflags=-s -w", "-o", file, "./wasm");
    // Quality 10 takes half a minute, and is a tenth smaller than 9.
    const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 10, [zlib.constants.BROTLI_PARAM_LGWIN]: 24 };
    return zlib.brotliCompressSync(fs.readFileSync(file), { params });
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function buildPage() {
  const readYAML = ({ path }) => ({ contents: JSON.stringify(yaml.parse(fs.readFileSync(path, "utf8"))), loader: "json" });
  return build({
    absWorkingDir: here,
    entryPoints: ["index.html", "icon.svg", "style.css", "main.js", "worker.js"].map((name) => `src/${name}`),
    outdir: site,
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    assetNames: "[name]",
    alias: { go: path.join(goRoot, "lib/wasm") },
    define: { "import.meta.url": "location.href" },
    loader: { ".html": "copy", ".svg": "copy", ".woff2": "file", ".wasm": "file" },
    plugins: [{ name: "yaml", setup: (plugin) => plugin.onLoad({ filter: /\.yaml$/ }, readYAML) }],
  });
}

// Whoever publishes the site must pass on the licences of what is in it.
function licences(inputs) {
  const packages = inputs.flatMap((input) => input.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []);
  const modules = go("list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}{{end}}", "./wasm").split(/\n+/);
  const folders = new Map([["Go", goRoot], ...modules.map((line) => line.split("\t")), ...packages.map((name) => [name, path.join(here, "node_modules", name)])]);
  const textsOf = ([name, folder]) => fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file)).map((file) => `== ${name}\n\n${fs.readFileSync(path.join(folder, file))}`);
  return [...folders].flatMap(textsOf).join("\n\n");
}

const page = await buildPage();
const files = new Map(page.outputFiles.map((file) => [path.basename(file.path), file.contents]));
files.set("engine.bin", buildEngine());
files.set("licences.txt", licences(Object.keys(page.metafile.inputs)));

fs.mkdirSync(site, { recursive: true });
let size = 0;
for (const [name, contents] of files) {
  fs.writeFileSync(path.join(site, name), contents);
  size += zlib.gzipSync(contents).length;
}
console.log(`Wrote ${site}: ${(size / 1e6).toFixed(2)} MB compressed.`);
