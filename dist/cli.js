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

// src/shared/tools.ts
var import_node_os = require("node:os");
var import_node_path = __toESM(require("node:path"), 1);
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
