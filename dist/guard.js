"use strict"; const urlOfBundle = require('node:url').pathToFileURL(__filename).href;
"use strict";

// src/shared/processes/windows.ts
var import_node_child_process = require("node:child_process");

// src/shared/assets.ts
var import_node_url = require("node:url");
function distFile(name) {
  const dist = urlOfBundle.endsWith(".ts") ? "../../dist/" : "./";
  return (0, import_node_url.fileURLToPath)(new URL(dist + name, urlOfBundle));
}
var JVM_HELPER = distFile("db-matrix.jar");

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

// src/shared/time.ts
var SECOND = 1e3;
var MINUTE = 60 * SECOND;
var HOUR = 60 * MINUTE;
var DAY = 24 * HOUR;

// src/shared/processes/interrupt.ts
var first = new AbortController();
var repeated = new AbortController();

// src/shared/processes/process-tree.ts
var GRACE = 5 * SECOND;
function sendSignal(pid2, name) {
  try {
    return process.kill(pid2, name);
  } catch {
    return false;
  }
}

// src/shared/processes/windows.ts
var LISTS = [
  [
    "powershell",
    "-NoProfile",
    "-Command",
    "Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { '{0} {1} {2}' -f $_.ParentProcessId, $_.ProcessId, ([DateTimeOffset]$_.CreationDate).ToUnixTimeMilliseconds() }"
  ],
  ["wmic", "process", "get", "ParentProcessId,ProcessId"]
];
function listProcesses2() {
  for (const [program = "", ...args] of LISTS) {
    const { stdout } = (0, import_node_child_process.spawnSync)(program, args, { encoding: "latin1", timeout: 6 * GRACE, windowsHide: true });
    const lines = [...(stdout ?? "").replaceAll("\0", "").matchAll(/^(\d+) +(\d+) *(\d+)?/gm)];
    if (lines.length === 0) continue;
    return lines.map(([, parent, pid2, started2]) => ({
      parent: Number(parent),
      pid: Number(pid2),
      started: started2 ? Number(started2) : void 0
    }));
  }
  return [];
}
function endDescendants(pid2, started2) {
  const now = Date.now();
  const all = listProcesses2();
  const isReplaced = all.some((each) => each.pid === pid2 && (each.started ?? 0) > now);
  const tree = /* @__PURE__ */ new Map([[pid2, started2]]);
  for (const [parent, since] of tree) {
    const isChild = (each) => each.parent === parent && (each.started ?? since) >= since;
    const isOfNewOwner = (each) => parent === pid2 && isReplaced && (each.started ?? 0) > now;
    for (const child of all.filter((each) => isChild(each) && !isOfNewOwner(each) && !tree.has(each.pid)))
      tree.set(child.pid, child.started ?? since);
  }
  for (const each of [...tree.keys()].slice(1)) sendSignal(each, "SIGKILL");
}

// src/entries/guard.ts
var [pid = 0, started = 0] = process.argv.slice(2).map(Number);
process.stdin.on("error", () => {
}).on("close", () => endDescendants(pid, started)).resume();
