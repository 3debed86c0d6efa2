#!/usr/bin/env node
"use strict"; const urlOfBundle = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/entries/cli.ts
var import_node_module = __toESM(require("node:module"), 1);
var import_node_path2 = __toESM(require("node:path"), 1);

// src/shared/assets.ts
var import_node_url = require("node:url");
function distFile(name) {
  const dist = urlOfBundle.endsWith(".ts") ? "../../dist/" : "./";
  return (0, import_node_url.fileURLToPath)(new URL(dist + name, urlOfBundle));
}
var JVM_HELPER = distFile("db-matrix.jar");

// src/shared/processes/tools.ts
var import_node_os = require("node:os");
var import_node_path = __toESM(require("node:path"), 1);

// src/shared/formats/escape-xml.ts
var NAMED = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
function escapeXml(text) {
  return text.replace(/[&<>"']|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}

// src/shared/secrets/spellings.ts
var hex = (code, digits) => code.toString(16).padStart(digits, "0");
var bytesOf = (text) => Buffer.from(text).toString("latin1");
var inCapitals = (write) => (text) => write(text).replace(/(?<=\\u)[\da-f]{4}|(?<=\\x)[\da-f]{2}|(?<=\\U)[\da-f]{8}/g, (digits) => digits.toUpperCase());
function encodeUrlPart(text) {
  return bytesOf(text).replace(/[^\w.~-]/g, (byte) => `%${hex(byte.charCodeAt(0), 2).toUpperCase()}`);
}
var asUnits = (text) => text.replace(/[^\0-~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
var asCodePoints = (text) => text.replace(/[^\0-~]/gu, (character) => {
  const code = character.codePointAt(0) ?? 0;
  if (code < 256) return `\\x${hex(code, 2)}`;
  return code < 65536 ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
});
var inJson = (text) => JSON.stringify(text).slice(1, -1);
var inAsciiJson = (text) => asUnits(inJson(text));
var inSingleQuotes = (text) => text.replace(/['\\]/g, "\\$&");
var withBackslashes = (text) => text.replaceAll("\\", "\\\\");
var inShell = (text) => text.replaceAll("'", "'\\''");
var inProperties = (text) => asUnits(text.replace(/^[ =:]|\\/g, "\\$&"));
var ESCAPES = [
  // URLs
  encodeUrlPart,
  (text) => encodeURIComponent(Buffer.from(text).toString()),
  (text) => new URLSearchParams({ v: text }).toString().slice("v=".length),
  (text) => encodeUrlPart(text).replaceAll("%20", "+"),
  // SQL, connection strings, CSV and YAML
  (text) => text.replaceAll("'", "''"),
  (text) => withBackslashes(text).replaceAll("'", "''"),
  (text) => text.replaceAll('"', '""'),
  (text) => text.replace(/['"\\]/g, "\\$&"),
  inCapitals((text) => asCodePoints(inJson(text))),
  // JSON, as JavaScript, Python, Jackson, Go and PHP write it
  inJson,
  inAsciiJson,
  inCapitals(inAsciiJson),
  (text) => inJson(text).replace(/[<>&]/g, (mark) => `\\u${hex(mark.charCodeAt(0), 4)}`),
  (text) => inAsciiJson(text).replaceAll("/", "\\/"),
  // Python's and Node's strings, and Python's bytes
  inSingleQuotes,
  withBackslashes,
  (text) => asCodePoints(inSingleQuotes(bytesOf(text))),
  (text) => asCodePoints(withBackslashes(bytesOf(text))),
  // Shell
  inShell,
  (text) => text.replaceAll("'", `'"'"'`),
  (text) => text.replace(/["$`\\]/g, "\\$&"),
  (text) => text.replace(/[^\w@%+=:./\-\u0080-\uffff]/g, "\\$&"),
  // Properties files, as we and Java write them
  inProperties,
  inCapitals(inProperties),
  inCapitals((text) => asUnits(text.replace(/^ |[\\=:#!]/g, "\\$&"))),
  // XML and HTML
  escapeXml,
  (text) => text.replace(/[&<>"']/g, escapeXml),
  (text) => text.replace(/[&<>"]/g, escapeXml),
  (text) => text.replace(/[&<>]/g, escapeXml)
];

// src/shared/errors/errors.ts
var MOVE_OUR_FILES = "DB_MATRIX_HOME moves db-matrix's store and state, and TMPDIR a server's files.";
var DISK_REMEDIES = {
  ENOSPC: `The disk is full. Free some room. ${MOVE_OUR_FILES}`,
  EDQUOT: `The disk quota is used up. Free some room. ${MOVE_OUR_FILES}`,
  EROFS: `That place is read-only. ${MOVE_OUR_FILES}`,
  EACCES: `This user may not use that place. ${MOVE_OUR_FILES}`
};

// src/shared/processes/tools.ts
function userHome(env) {
  return env.HOME || (0, import_node_os.homedir)();
}
function storeHome(env) {
  const caches = process.platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  return env.DB_MATRIX_HOME || import_node_path.default.join(caches || import_node_path.default.join(userHome(env), ".cache"), "db-matrix");
}

// src/entries/cli.ts
var { enableCompileCache } = import_node_module.default;
var writesToStore = ["up", "run", "reset"].includes(process.argv[2] ?? "");
if (writesToStore) enableCompileCache?.(import_node_path2.default.resolve(storeHome(process.env), "compiled"));
import_node_module.default.createRequire(urlOfBundle)(distFile("commands.js"));
