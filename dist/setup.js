"use strict"; const urlOfBundle = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err2) => function __init() {
  if (err2) throw err2[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err2 = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name3 in all)
    __defProp(target, name3, { get: all[name3], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key2 of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key2) && key2 !== except)
        __defProp(to, key2, { get: () => from[key2], enumerable: !(desc = __getOwnPropDesc(from, key2)) || desc.enumerable });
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

// src/shared/secrets.ts
function encodeUrlPart(text3) {
  return [...Buffer.from(text3)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.~-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  }).join("");
}
function secretForms(secret) {
  const wellFormed = Buffer.from(secret).toString();
  const forms = [
    secret,
    ...secret.split(/\r\n|[\r\n]/),
    encodeUrlPart(secret),
    secret.replace(/['\\]/g, "\\$&"),
    secret.replaceAll('"', '""'),
    encodeURIComponent(wellFormed),
    new URLSearchParams({ v: secret }).toString().slice("v=".length)
  ];
  return secret.trim() === "" ? [] : [...new Set(forms)].filter((form) => form.trim() !== "");
}
function secretHider(secrets) {
  const forms = [...new Set([...secrets].flatMap(secretForms))].sort((a, b) => b.length - a.length);
  return (text3) => forms.reduce((hidden, form) => hidden.replaceAll(form, "***"), text3);
}
function hideSecrets(text3, secrets) {
  return secretHider(secrets)(text3);
}
function safeLengthFinder(secrets) {
  const forms = [...secrets].flatMap(secretForms);
  const longest = Math.max(1, ...forms.map(({ length }) => length));
  const cutsSomething = (text3, at) => (text3.codePointAt(at - 1) ?? 0) > 65535 || forms.some((form) => text3.slice(Math.max(at - form.length + 1, 0), at + form.length - 1).includes(form));
  return (text3) => {
    const latest = Math.max(text3.length - longest, 0);
    let length = latest;
    while (length > 0 && cutsSomething(text3, length)) {
      if (latest - length > 4 * longest) return latest;
      length--;
    }
    return length;
  };
}
var init_secrets = __esm({
  "src/shared/secrets.ts"() {
    "use strict";
  }
});

// src/shared/errors.ts
function messageOf(error2) {
  if (error2 instanceof AggregateError && !error2.message) return error2.errors.map(messageOf).join("; ");
  return error2 instanceof Error ? error2.message : String(error2);
}
function codeOf(error2) {
  return error2 instanceof Error && "code" in error2 && typeof error2.code === "string" ? error2.code : void 0;
}
function problemsOf(error2) {
  return error2 instanceof Failure ? error2.problems : [{ severity: "error", message: messageOf(error2) }];
}
function errorText(error2, secrets) {
  const errors = problemsOf(error2).filter(({ severity }) => severity === "error");
  return hideSecrets(errors.map(({ message }) => message).join("\n"), secrets);
}
var Failure, UsageError, Failures, ProfileErrors;
var init_errors = __esm({
  "src/shared/errors.ts"() {
    "use strict";
    init_secrets();
    Failure = class extends Error {
      exitCode = 1;
      remedy;
      file;
      line;
      constructor(message, details = {}) {
        super(message, { cause: details.cause });
        this.remedy = details.remedy;
        this.file = details.file;
        this.line = details.line;
      }
      get problems() {
        return [{ severity: "error", message: this.message, remedy: this.remedy, file: this.file, line: this.line }];
      }
    };
    UsageError = class extends Failure {
      exitCode = 2;
    };
    Failures = class extends Failure {
      #problems;
      constructor(problems) {
        super(problems.map((problem) => problem.message).join("\n"));
        this.#problems = problems;
      }
      get problems() {
        return this.#problems;
      }
    };
    ProfileErrors = class extends Failures {
      exitCode = 2;
    };
  }
});

// src/shared/files.ts
async function writeAtomically(file, data, mode) {
  await (0, import_promises.mkdir)(import_node_path.default.dirname(file), { recursive: true });
  await replaceFile(file, data, mode);
}
async function replaceFile(file, data, mode) {
  const temporary = `${file}.${(0, import_node_crypto.randomUUID)()}.tmp`;
  try {
    await (0, import_promises.writeFile)(temporary, data, { mode });
    await (0, import_promises.rename)(temporary, file);
  } catch (error2) {
    await (0, import_promises.rm)(temporary, { force: true });
    throw error2;
  }
}
async function ifPresent(operation) {
  try {
    return await operation;
  } catch (error2) {
    if (codeOf(error2) === "ENOENT" || codeOf(error2) === "ENOTDIR") return void 0;
    throw error2;
  }
}
function isInside(directory, file) {
  const relative = import_node_path.default.relative(directory, file);
  return relative !== ".." && !relative.startsWith(`..${import_node_path.default.sep}`) && !import_node_path.default.isAbsolute(relative);
}
function displayPath(root, file) {
  return isInside(root, file) ? import_node_path.default.relative(root, file).replaceAll(import_node_path.default.sep, "/") || "." : file;
}
function kindOf(file) {
  try {
    const stats = (0, import_node_fs.statSync)(file, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "directory" : "file");
  } catch {
    return void 0;
  }
}
function upTo(root, directory) {
  if (import_node_path.default.relative(root, directory) === "") return [root];
  return [directory, ...upTo(root, isInside(root, directory) ? import_node_path.default.dirname(directory) : root)];
}
function byCodeUnit(a, b) {
  return a < b ? -1 : Number(a > b);
}
async function* chunksOf(file, size = 1024 * 1024) {
  const handle = await (0, import_promises.open)(file);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(size, (await handle.stat()).size + 1));
    for (let read = await handle.read(buffer); read.bytesRead > 0; read = await handle.read(buffer))
      yield buffer.subarray(0, read.bytesRead);
  } finally {
    await handle.close();
  }
}
var import_node_crypto, import_node_fs, import_promises, import_node_path;
var init_files = __esm({
  "src/shared/files.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs = require("node:fs");
    import_promises = require("node:fs/promises");
    import_node_path = __toESM(require("node:path"), 1);
    init_errors();
  }
});

// src/shared/proof.ts
var PROOFS;
var init_proof = __esm({
  "src/shared/proof.ts"() {
    "use strict";
    PROOFS = ["auto", "strict", "off"];
  }
});

// src/shared/tools.ts
function userHome(env) {
  return env.HOME || (0, import_node_os.homedir)();
}
function findCommand(name3, env) {
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return (env.PATH ?? env.Path ?? "").split(import_node_path2.default.delimiter).filter(Boolean).flatMap((directory) => endings.map((ending) => import_node_path2.default.join(directory, name3 + ending))).find((file) => kindOf(file) === "file");
}
function homeOf(command) {
  return import_node_path2.default.dirname(import_node_path2.default.dirname((0, import_node_fs2.realpathSync)(command)));
}
var import_node_fs2, import_node_os, import_node_path2;
var init_tools = __esm({
  "src/shared/tools.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path2 = __toESM(require("node:path"), 1);
    init_files();
  }
});

// src/shared/interrupt.ts
function onInterrupt(name3) {
  firstAt ??= Date.now();
  first.abort(new Interrupted(name3));
  if (Date.now() - firstAt < SAME_KEY_PRESS) return;
  const current = repeated;
  repeated = new AbortController();
  current.abort(new Interrupted(name3));
}
function interruptSignal() {
  if (!isListening) for (const name3 of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name3, onInterrupt);
  isListening = true;
  return first.signal;
}
function hurrySignal() {
  return repeated.signal;
}
async function exit(code) {
  await Promise.all(
    [process.stdout, process.stderr].map((stream2) => new Promise((resolve2) => stream2.write("", resolve2)))
  );
  process.exit(code);
}
var import_node_os2, Interrupted, SAME_KEY_PRESS, first, repeated, firstAt, isListening;
var init_interrupt = __esm({
  "src/shared/interrupt.ts"() {
    "use strict";
    import_node_os2 = require("node:os");
    init_errors();
    Interrupted = class extends Failure {
      exitCode;
      signalName;
      constructor(name3) {
        super(`Stopped by ${name3}.`);
        this.signalName = name3;
        this.exitCode = 128 + import_node_os2.constants.signals[name3];
      }
    };
    SAME_KEY_PRESS = 200;
    first = new AbortController();
    repeated = new AbortController();
    isListening = false;
  }
});

// src/profiles/draft.ts
function newProfile(name3, origin, directory, ownPaths) {
  return {
    name: name3,
    baseName: name3,
    origin,
    directory,
    ownPaths,
    shadows: [],
    problems: [],
    unset: [],
    secrets: [],
    properties: {},
    jars: [],
    repositories: [],
    env: {},
    init: [],
    container: { env: {}, args: [], options: [] },
    hooks: {},
    allowFailure: false
  };
}
async function collecting(problems, where, step) {
  try {
    await step();
  } catch (error2) {
    for (const problem of problemsOf(error2)) problems.push(problem.file ? problem : { ...problem, ...where });
  }
}
function errorsIn(problems) {
  return problems.filter(({ severity }) => severity === "error");
}
function distinct(problems) {
  return [
    ...new Map(
      problems.map((problem) => [JSON.stringify([problem.file, problem.line, problem.message]), problem])
    ).values()
  ];
}
var init_draft = __esm({
  "src/profiles/draft.ts"() {
    "use strict";
    init_errors();
  }
});

// patch:@actions/core
var debug2, info2;
var init_core = __esm({
  "patch:@actions/core"() {
    debug2 = () => {
    };
    info2 = debug2;
  }
});

// node_modules/@actions/glob/lib/internal-glob-options-helper.js
function getOptions(copy) {
  const result = {
    followSymbolicLinks: true,
    implicitDescendants: true,
    matchDirectories: true,
    omitBrokenSymbolicLinks: true,
    excludeHiddenFiles: false
  };
  if (copy) {
    if (typeof copy.followSymbolicLinks === "boolean") {
      result.followSymbolicLinks = copy.followSymbolicLinks;
      debug2(`followSymbolicLinks '${result.followSymbolicLinks}'`);
    }
    if (typeof copy.implicitDescendants === "boolean") {
      result.implicitDescendants = copy.implicitDescendants;
      debug2(`implicitDescendants '${result.implicitDescendants}'`);
    }
    if (typeof copy.matchDirectories === "boolean") {
      result.matchDirectories = copy.matchDirectories;
      debug2(`matchDirectories '${result.matchDirectories}'`);
    }
    if (typeof copy.omitBrokenSymbolicLinks === "boolean") {
      result.omitBrokenSymbolicLinks = copy.omitBrokenSymbolicLinks;
      debug2(`omitBrokenSymbolicLinks '${result.omitBrokenSymbolicLinks}'`);
    }
    if (typeof copy.excludeHiddenFiles === "boolean") {
      result.excludeHiddenFiles = copy.excludeHiddenFiles;
      debug2(`excludeHiddenFiles '${result.excludeHiddenFiles}'`);
    }
  }
  return result;
}
var init_internal_glob_options_helper = __esm({
  "node_modules/@actions/glob/lib/internal-glob-options-helper.js"() {
    init_core();
  }
});

// node_modules/@actions/glob/lib/internal-path-helper.js
function dirname2(p) {
  p = safeTrimTrailingSeparator(p);
  if (IS_WINDOWS && /^\\\\[^\\]+(\\[^\\]+)?$/.test(p)) {
    return p;
  }
  let result = path5.dirname(p);
  if (IS_WINDOWS && /^\\\\[^\\]+\\[^\\]+\\$/.test(result)) {
    result = safeTrimTrailingSeparator(result);
  }
  return result;
}
function ensureAbsoluteRoot(root, itemPath) {
  (0, import_assert.default)(root, `ensureAbsoluteRoot parameter 'root' must not be empty`);
  (0, import_assert.default)(itemPath, `ensureAbsoluteRoot parameter 'itemPath' must not be empty`);
  if (hasAbsoluteRoot(itemPath)) {
    return itemPath;
  }
  if (IS_WINDOWS) {
    if (itemPath.match(/^[A-Z]:[^\\/]|^[A-Z]:$/i)) {
      let cwd = process.cwd();
      (0, import_assert.default)(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
      if (itemPath[0].toUpperCase() === cwd[0].toUpperCase()) {
        if (itemPath.length === 2) {
          return `${itemPath[0]}:\\${cwd.substr(3)}`;
        } else {
          if (!cwd.endsWith("\\")) {
            cwd += "\\";
          }
          return `${itemPath[0]}:\\${cwd.substr(3)}${itemPath.substr(2)}`;
        }
      } else {
        return `${itemPath[0]}:\\${itemPath.substr(2)}`;
      }
    } else if (normalizeSeparators(itemPath).match(/^\\$|^\\[^\\]/)) {
      const cwd = process.cwd();
      (0, import_assert.default)(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
      return `${cwd[0]}:\\${itemPath.substr(1)}`;
    }
  }
  (0, import_assert.default)(hasAbsoluteRoot(root), `ensureAbsoluteRoot parameter 'root' must have an absolute root`);
  if (root.endsWith("/") || IS_WINDOWS && root.endsWith("\\")) {
  } else {
    root += path5.sep;
  }
  return root + itemPath;
}
function hasAbsoluteRoot(itemPath) {
  (0, import_assert.default)(itemPath, `hasAbsoluteRoot parameter 'itemPath' must not be empty`);
  itemPath = normalizeSeparators(itemPath);
  if (IS_WINDOWS) {
    return itemPath.startsWith("\\\\") || /^[A-Z]:\\/i.test(itemPath);
  }
  return itemPath.startsWith("/");
}
function hasRoot(itemPath) {
  (0, import_assert.default)(itemPath, `isRooted parameter 'itemPath' must not be empty`);
  itemPath = normalizeSeparators(itemPath);
  if (IS_WINDOWS) {
    return itemPath.startsWith("\\") || /^[A-Z]:/i.test(itemPath);
  }
  return itemPath.startsWith("/");
}
function normalizeSeparators(p) {
  p = p || "";
  if (IS_WINDOWS) {
    p = p.replace(/\//g, "\\");
    const isUnc = /^\\\\+[^\\]/.test(p);
    return (isUnc ? "\\" : "") + p.replace(/\\\\+/g, "\\");
  }
  return p.replace(/\/\/+/g, "/");
}
function safeTrimTrailingSeparator(p) {
  if (!p) {
    return "";
  }
  p = normalizeSeparators(p);
  if (!p.endsWith(path5.sep)) {
    return p;
  }
  if (p === path5.sep) {
    return p;
  }
  if (IS_WINDOWS && /^[A-Z]:\\$/i.test(p)) {
    return p;
  }
  return p.substr(0, p.length - 1);
}
var path5, import_assert, IS_WINDOWS;
var init_internal_path_helper = __esm({
  "node_modules/@actions/glob/lib/internal-path-helper.js"() {
    path5 = __toESM(require("path"), 1);
    import_assert = __toESM(require("assert"), 1);
    IS_WINDOWS = process.platform === "win32";
  }
});

// node_modules/@actions/glob/lib/internal-match-kind.js
var MatchKind;
var init_internal_match_kind = __esm({
  "node_modules/@actions/glob/lib/internal-match-kind.js"() {
    (function(MatchKind2) {
      MatchKind2[MatchKind2["None"] = 0] = "None";
      MatchKind2[MatchKind2["Directory"] = 1] = "Directory";
      MatchKind2[MatchKind2["File"] = 2] = "File";
      MatchKind2[MatchKind2["All"] = 3] = "All";
    })(MatchKind || (MatchKind = {}));
  }
});

// node_modules/@actions/glob/lib/internal-pattern-helper.js
function getSearchPaths(patterns) {
  patterns = patterns.filter((x2) => !x2.negate);
  const searchPathMap = {};
  for (const pattern of patterns) {
    const key2 = IS_WINDOWS2 ? pattern.searchPath.toUpperCase() : pattern.searchPath;
    searchPathMap[key2] = "candidate";
  }
  const result = [];
  for (const pattern of patterns) {
    const key2 = IS_WINDOWS2 ? pattern.searchPath.toUpperCase() : pattern.searchPath;
    if (searchPathMap[key2] === "included") {
      continue;
    }
    let foundAncestor = false;
    let tempKey = key2;
    let parent = dirname2(tempKey);
    while (parent !== tempKey) {
      if (searchPathMap[parent]) {
        foundAncestor = true;
        break;
      }
      tempKey = parent;
      parent = dirname2(tempKey);
    }
    if (!foundAncestor) {
      result.push(pattern.searchPath);
      searchPathMap[key2] = "included";
    }
  }
  return result;
}
function match(patterns, itemPath) {
  let result = MatchKind.None;
  for (const pattern of patterns) {
    if (pattern.negate) {
      result &= ~pattern.match(itemPath);
    } else {
      result |= pattern.match(itemPath);
    }
  }
  return result;
}
function partialMatch(patterns, itemPath) {
  return patterns.some((x2) => !x2.negate && x2.partialMatch(itemPath));
}
var IS_WINDOWS2;
var init_internal_pattern_helper = __esm({
  "node_modules/@actions/glob/lib/internal-pattern-helper.js"() {
    init_internal_path_helper();
    init_internal_match_kind();
    IS_WINDOWS2 = process.platform === "win32";
  }
});

// node_modules/balanced-match/dist/esm/index.js
var range;
var init_esm = __esm({
  "node_modules/balanced-match/dist/esm/index.js"() {
    range = (a, b, str) => {
      let begs, beg, left, right = void 0, result;
      let ai = str.indexOf(a);
      let bi = str.indexOf(b, ai + 1);
      let i2 = ai;
      if (ai >= 0 && bi > 0) {
        if (a === b) {
          return [ai, bi];
        }
        begs = [];
        left = str.length;
        while (i2 >= 0 && !result) {
          if (i2 === ai) {
            begs.push(i2);
            ai = str.indexOf(a, i2 + 1);
          } else if (begs.length === 1) {
            const r = begs.pop();
            if (r !== void 0)
              result = [r, bi];
          } else {
            beg = begs.pop();
            if (beg !== void 0 && beg < left) {
              left = beg;
              right = bi;
            }
            bi = str.indexOf(b, i2 + 1);
          }
          i2 = ai < bi && ai >= 0 ? ai : bi;
        }
        if (begs.length && right !== void 0) {
          result = [left, right];
        }
      }
      return result;
    };
  }
});

// node_modules/brace-expansion/dist/esm/index.js
function numeric(str) {
  return !isNaN(str) ? parseInt(str, 10) : str.charCodeAt(0);
}
function escapeBraces(str) {
  if (str.indexOf("\\") === -1) {
    return str;
  }
  return str.replace(slashPattern, escSlash).replace(openPattern, escOpen).replace(closePattern, escClose).replace(commaPattern, escComma).replace(periodPattern, escPeriod);
}
function unescapeBraces(str) {
  if (str.indexOf("\0") === -1) {
    return str;
  }
  return str.replace(escSlashPattern, "\\").replace(escOpenPattern, "{").replace(escClosePattern, "}").replace(escRewrittenClosePattern, "}").replace(escCommaPattern, ",").replace(escPeriodPattern, ".");
}
function pushAll(target, items) {
  for (let i2 = 0; i2 < items.length; i2++) {
    target.push(items[i2]);
  }
}
function unescapedLength(str, budget) {
  return budget.escaped || budget.rewrote ? unescapeBraces(str).length : str.length;
}
function balancedWithBudget(str, masked, budget) {
  if (budget.remaining < 0) {
    return void 0;
  }
  const r = range("{", "}", masked);
  const unmatched = r !== void 0 && masked.indexOf("{") < r[0];
  budget.remaining -= r && !unmatched ? r[1] + 1 : str.length;
  if (!r || budget.remaining < 0) {
    return void 0;
  }
  return {
    end: r[1],
    pre: str.slice(0, r[0]),
    body: str.slice(r[0] + 1, r[1]),
    post: str.slice(r[1] + 1),
    unmatched
  };
}
function maskUnmatchedOpens(masked, budget) {
  budget.remaining -= masked.length;
  const open5 = [];
  for (let i2 = 0; i2 < masked.length; i2++) {
    const c = masked.charCodeAt(i2);
    if (c === 123) {
      open5.push(i2);
    } else if (c === 125 && open5.length) {
      open5.pop();
    }
  }
  let out = "";
  let last = 0;
  for (let i2 = 0; i2 < open5.length; i2++) {
    const at = open5[i2];
    out += masked.slice(last, at) + "\0";
    last = at + 1;
  }
  return out + masked.slice(last);
}
function commaSetFollows(str, budget) {
  budget.remaining -= str.length;
  if (budget.remaining < 0) {
    return false;
  }
  let close = false;
  for (let i2 = str.length - 1; i2 >= 0; i2--) {
    const c = str.charCodeAt(i2);
    if (c === 125) {
      close = true;
    } else if (c === 10 || c === 13 || c === 8232 || c === 8233) {
      close = false;
    } else if (c === 44 && close && str.charCodeAt(i2 + 1) !== 44) {
      return true;
    }
  }
  return false;
}
function scanLiteralBody(body, maxInnerDepth, budget) {
  if (body.indexOf("..") === -1) {
    return "none";
  }
  budget.remaining -= body.length;
  if (budget.remaining < 0) {
    return "none";
  }
  const frames = [];
  let hasNested = false;
  for (let i2 = 0; i2 < body.length; i2++) {
    const c = body.charCodeAt(i2);
    if (c === 123) {
      const top = frames[frames.length - 1];
      if (top) {
        top.hasChild = true;
      }
      frames.push({
        start: i2,
        dollar: i2 > 0 && body.charCodeAt(i2 - 1) === 36,
        hasChild: false,
        hasSeqDots: false,
        hasValid: false
      });
    } else if (c === 125) {
      const frame = frames.pop();
      if (!frame) {
        continue;
      }
      const frameDepth = frames.length + 1;
      let expands = false;
      if (!frame.dollar) {
        if (frame.hasChild) {
          expands = !frame.hasSeqDots && frame.hasValid;
        } else if (frame.hasSeqDots && frameDepth <= maxInnerDepth) {
          const inner = body.slice(frame.start + 1, i2);
          expands = numericSequencePattern.test(inner) || alphaSequencePattern.test(inner);
        }
      }
      if (expands) {
        const parent = frames[frames.length - 1];
        if (parent) {
          parent.hasValid = true;
        } else {
          hasNested = true;
        }
      }
    } else if (c === 46 && body.charCodeAt(i2 + 1) === 46) {
      const top = frames[frames.length - 1];
      if (!top) {
        if (i2 + 2 < body.length && !body.startsWith(escRewrittenClose, i2 + 2)) {
          return "topLevelSeq";
        }
      } else if (body.charCodeAt(i2 + 2) !== 125 && !body.startsWith(escRewrittenClose, i2 + 2)) {
        top.hasSeqDots = true;
      }
    }
  }
  return hasNested ? "nestedSeq" : "none";
}
function runsPast(str, budget) {
  const limit = Math.min(str.length, budget.remaining + 1);
  let depth = 0;
  let separated = false;
  for (let i2 = 0; i2 < limit; i2++) {
    const c = str.charCodeAt(i2);
    if (c === 123) {
      depth++;
    } else if (c === 125) {
      if (depth > 0) {
        depth--;
      } else if (separated) {
        budget.remaining -= i2 + 1;
        return i2;
      }
    } else if (depth === 0) {
      if (c === 44 || c === 46 && str.charCodeAt(i2 + 1) === 46 && str.charCodeAt(i2 + 2) !== 125 && !str.startsWith(escRewrittenClose, i2 + 2)) {
        separated = true;
      }
    }
  }
  budget.remaining -= str.length;
  return -1;
}
function parseCommaParts(str, budget) {
  const parts = [];
  let carry = "";
  for (; ; ) {
    const m = balancedWithBudget(str, str, budget);
    if (budget.remaining < 0) {
      return void 0;
    }
    if (!m) {
      const tail = str.split(",");
      tail[0] = carry + tail[0];
      pushAll(parts, tail);
      return parts;
    }
    const { pre, body, post } = m;
    const p = pre.split(",");
    p[0] = carry + p[0];
    p[p.length - 1] += "{" + body + "}";
    if (!post.length) {
      pushAll(parts, p);
      return parts;
    }
    carry = p.pop();
    pushAll(parts, p);
    str = post;
  }
}
function bound(value, fallback) {
  return value === void 0 || isNaN(value) ? fallback : value;
}
function expand(str, options = {}) {
  if (!str) {
    return [];
  }
  const max2 = bound(options.max, EXPANSION_MAX);
  const maxLength = bound(options.maxLength, EXPANSION_MAX_LENGTH);
  const maxDepth = bound(options.maxDepth, EXPANSION_MAX_DEPTH);
  const maxRewrites = bound(options.maxRewrites, EXPANSION_MAX_REWRITES);
  const maxSteps = bound(options.maxSteps, EXPANSION_MAX_STEPS);
  if (str.slice(0, 2) === "{}") {
    str = "\\{\\}" + str.slice(2);
  }
  const escaped = escapeBraces(str);
  const budget = {
    remaining: maxSteps,
    rewrote: false,
    escaped: escaped !== str
  };
  const out = expand_(escaped, max2, maxLength, maxDepth, 0, maxRewrites, budget, true);
  if (escaped === str && !budget.rewrote) {
    return out;
  }
  return out.map(unescapeBraces);
}
function embrace(str) {
  return "{" + str + "}";
}
function isPadded(el) {
  return /^-?0\d/.test(el);
}
function lte(i2, y) {
  return i2 <= y;
}
function gte(i2, y) {
  return i2 >= y;
}
function combine(acc, accLengths, pre, values, max2, maxLength, dropEmpties, budget, lengths = []) {
  const out = [];
  let length = 0;
  let nonEmpty;
  const measure = budget.escaped || budget.rewrote;
  const preLength = unescapedLength(pre, budget);
  const valueLengths = [];
  const nonEmptyLengths = [];
  outer: for (let a = 0; a < acc.length; a++) {
    const prefix = acc[a] + pre;
    const prefixLength = measure ? (accLengths[a] ?? acc[a].length) + preLength : prefix.length;
    let vs = values;
    let vLengths = valueLengths;
    if (dropEmpties && !prefix) {
      if (!nonEmpty)
        nonEmpty = values.filter((v) => v);
      vs = nonEmpty;
      vLengths = nonEmptyLengths;
    }
    for (let v = 0; v < vs.length; v++) {
      if (out.length >= max2)
        break outer;
      const value = vs[v];
      const valueLength = measure ? vLengths[v] ??= unescapeBraces(value).length : value.length;
      const expansionLength = prefixLength + valueLength;
      if (length + expansionLength > maxLength)
        break outer;
      out.push(prefix + value);
      if (measure)
        lengths.push(expansionLength);
      length += expansionLength;
    }
  }
  budget.remaining -= out.length;
  return out;
}
function expandSequence(body, isAlphaSequence, max2, maxLength, budget) {
  const n = body.split(/\.\./);
  const N = [];
  if (n[0] === void 0 || n[1] === void 0) {
    return N;
  }
  const x2 = numeric(n[0]);
  const y = numeric(n[1]);
  const width = Math.max(n[0].length, n[1].length);
  let incr = n.length === 3 && n[2] !== void 0 ? Math.max(Math.abs(numeric(n[2])), 1) : 1;
  let test = lte;
  const reverse = y < x2;
  if (reverse) {
    incr *= -1;
    test = gte;
  }
  const pad = isPadded(n[0]) || isPadded(n[1]);
  const cost = pad ? width : 1;
  let length = 0;
  for (let i2 = x2; test(i2, y) && N.length < max2; i2 += incr) {
    budget.remaining -= cost;
    if (budget.remaining < 0) {
      return void 0;
    }
    let c;
    if (isAlphaSequence) {
      c = String.fromCharCode(i2);
      if (c === "\\") {
        c = "";
      }
    } else {
      c = String(i2);
      if (pad) {
        const need = width - c.length;
        if (need > 0) {
          const z = new Array(need + 1).join("0");
          if (i2 < 0) {
            c = "-" + z + c.slice(1);
          } else {
            c = z + c;
          }
        }
      }
    }
    if (length + c.length > maxLength)
      break;
    N.push(c);
    length += c.length;
  }
  return N;
}
function expand_(str, max2, maxLength, maxDepth, depth, maxRewrites, budget, isTop) {
  budget.remaining -= CALL_STEPS;
  if (depth > maxDepth) {
    return [str];
  }
  let acc = [""];
  let accLengths = [];
  let rewrites = 0;
  let dropEmpties = false;
  let firstGroup = true;
  let masked = str;
  let noCommaSet = false;
  let noRunsPast = false;
  let pending = "";
  for (; ; ) {
    const m = balancedWithBudget(str, masked, budget);
    if (!m) {
      const tail = pending + str;
      return combine(acc, accLengths, tail, [""], max2, maxLength, dropEmpties, budget);
    }
    if (m.unmatched) {
      masked = maskUnmatchedOpens(masked, budget);
    }
    const pre = pending + m.pre;
    const literal2 = () => combine(acc, accLengths, pre + "{" + m.body + "}" + m.post, [""], max2, maxLength, dropEmpties, budget);
    if (/\$$/.test(m.pre)) {
      pending = "";
      const lengths2 = [];
      acc = combine(acc, accLengths, pre + "{" + m.body + "}", [""], max2, maxLength, dropEmpties && !m.post.length, budget, lengths2);
      accLengths = lengths2;
      firstGroup = false;
      if (!m.post.length)
        break;
      str = m.post;
      masked = masked.slice(m.end + 1);
      continue;
    }
    const isNumericSequence = numericSequencePattern.test(m.body);
    const isAlphaSequence = alphaSequencePattern.test(m.body);
    const isSequence = isNumericSequence || isAlphaSequence;
    const isOptions = m.body.indexOf(",") >= 0;
    if (!isSequence && !isOptions) {
      const bodyInfo = scanLiteralBody(m.body, maxDepth - depth, budget);
      if (budget.remaining < 0) {
        return literal2();
      }
      if (m.post.length && bodyInfo !== "topLevelSeq") {
        if (!noCommaSet && rewrites < maxRewrites) {
          if (commaSetFollows(m.post, budget)) {
            rewrites++;
            budget.rewrote = true;
            str = m.pre + "{" + m.body + escRewrittenClose + m.post;
            masked = masked.slice(0, m.end) + escRewrittenClose + masked.slice(m.end + 1);
            isTop = true;
            continue;
          }
          if (budget.remaining < 0) {
            return literal2();
          }
          noCommaSet = true;
        }
        if (!noRunsPast) {
          const past = runsPast(m.post, budget);
          if (budget.remaining < 0) {
            return literal2();
          }
          if (past >= 0) {
            firstGroup = false;
            pending = pre + "{" + m.body + "}" + m.post.slice(0, past + 1);
            str = m.post.slice(past + 1);
            masked = masked.slice(m.end + 1 + past + 1);
            continue;
          }
          noRunsPast = true;
        }
      }
      if (bodyInfo === "nestedSeq") {
        const inner = expand_(m.body, max2, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal2();
        }
        pending = "";
        firstGroup = false;
        const lengths2 = [];
        const next2 = combine(acc, accLengths, pre, inner.map(embrace), max2, maxLength, dropEmpties && !m.post.length, budget, lengths2);
        if (budget.remaining < 0) {
          return literal2();
        }
        acc = next2;
        accLengths = lengths2;
        if (!m.post.length)
          break;
        str = m.post;
        masked = masked.slice(m.end + 1);
        continue;
      }
      firstGroup = false;
      pending = pre + "{" + m.body + "}";
      str = m.post;
      masked = masked.slice(m.end + 1);
      continue;
    }
    pending = "";
    if (firstGroup) {
      dropEmpties = isTop && !isSequence;
      firstGroup = false;
    }
    let values;
    if (isSequence) {
      values = expandSequence(m.body, isAlphaSequence, max2, maxLength, budget);
      if (!values) {
        return literal2();
      }
    } else {
      let n = parseCommaParts(m.body, budget);
      if (!n) {
        return literal2();
      }
      if (n.length === 1 && n[0] !== void 0) {
        n = expand_(n[0], max2, maxLength, maxDepth, depth + 1, maxRewrites, budget, false).map(embrace);
        if (budget.remaining < 0) {
          return literal2();
        }
        if (n.length === 1) {
          const lengths2 = [];
          const next2 = combine(acc, accLengths, pre + n[0], [""], max2, maxLength, dropEmpties && !m.post.length, budget, lengths2);
          if (budget.remaining < 0) {
            return literal2();
          }
          acc = next2;
          accLengths = lengths2;
          if (!m.post.length)
            break;
          str = m.post;
          masked = masked.slice(m.end + 1);
          continue;
        }
      }
      let dropsEmpties = dropEmpties && !m.post.length && !pre;
      for (let d = 0; dropsEmpties && d < acc.length; d++) {
        if (acc[d]) {
          dropsEmpties = false;
        }
      }
      values = [];
      let valuesLength = 0;
      outer: for (let j = 0; j < n.length; j++) {
        const expanded = expand_(n[j], max2, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal2();
        }
        for (let k = 0; k < expanded.length; k++) {
          const v = expanded[k];
          if (dropsEmpties && !v)
            continue;
          const vLength = unescapedLength(v, budget);
          if (values.length >= max2 || valuesLength + vLength > maxLength) {
            break outer;
          }
          values.push(v);
          valuesLength += vLength;
        }
      }
    }
    const lengths = [];
    const next = combine(acc, accLengths, pre, values, max2, maxLength, dropEmpties && !m.post.length, budget, lengths);
    if (budget.remaining < 0) {
      return literal2();
    }
    acc = next;
    accLengths = lengths;
    if (!m.post.length)
      break;
    str = m.post;
    masked = masked.slice(m.end + 1);
  }
  return acc;
}
var escSlash, escOpen, escClose, escComma, escPeriod, escRewrittenClose, escSlashPattern, escOpenPattern, escClosePattern, escCommaPattern, escPeriodPattern, escRewrittenClosePattern, slashPattern, openPattern, closePattern, commaPattern, periodPattern, EXPANSION_MAX, EXPANSION_MAX_LENGTH, EXPANSION_MAX_DEPTH, EXPANSION_MAX_REWRITES, EXPANSION_MAX_STEPS, CALL_STEPS, numericSequencePattern, alphaSequencePattern;
var init_esm2 = __esm({
  "node_modules/brace-expansion/dist/esm/index.js"() {
    init_esm();
    escSlash = "\0SLASH" + Math.random().toFixed(16) + "";
    escOpen = "\0OPEN" + Math.random().toFixed(16) + "";
    escClose = "\0CLOSE" + Math.random().toFixed(16) + "";
    escComma = "\0COMMA" + Math.random().toFixed(16) + "";
    escPeriod = "\0PERIOD" + Math.random().toFixed(16) + "";
    escRewrittenClose = "\0RCLOS" + Math.random().toFixed(16) + "";
    escSlashPattern = new RegExp(escSlash, "g");
    escOpenPattern = new RegExp(escOpen, "g");
    escClosePattern = new RegExp(escClose, "g");
    escCommaPattern = new RegExp(escComma, "g");
    escPeriodPattern = new RegExp(escPeriod, "g");
    escRewrittenClosePattern = new RegExp(escRewrittenClose, "g");
    slashPattern = /\\\\/g;
    openPattern = /\\{/g;
    closePattern = /\\}/g;
    commaPattern = /\\,/g;
    periodPattern = /\\\./g;
    EXPANSION_MAX = 1e5;
    EXPANSION_MAX_LENGTH = 4e6;
    EXPANSION_MAX_DEPTH = 1e3;
    EXPANSION_MAX_REWRITES = 1e3;
    EXPANSION_MAX_STEPS = 2e7;
    CALL_STEPS = 16;
    numericSequencePattern = /^[-+]?\d+\.\.[-+]?\d+(?:\.\.[-+]?\d+)?$/;
    alphaSequencePattern = /^[a-zA-Z]\.\.[a-zA-Z](?:\.\.[-+]?\d+)?$/;
  }
});

// node_modules/minimatch/dist/esm/assert-valid-pattern.js
var MAX_PATTERN_LENGTH, assertValidPattern;
var init_assert_valid_pattern = __esm({
  "node_modules/minimatch/dist/esm/assert-valid-pattern.js"() {
    MAX_PATTERN_LENGTH = 1024 * 64;
    assertValidPattern = (pattern) => {
      if (typeof pattern !== "string") {
        throw new TypeError("invalid pattern");
      }
      if (pattern.length > MAX_PATTERN_LENGTH) {
        throw new TypeError("pattern is too long");
      }
    };
  }
});

// node_modules/minimatch/dist/esm/brace-expressions.js
var posixClasses, braceEscape, regexpEscape, rangesToString, parseClass;
var init_brace_expressions = __esm({
  "node_modules/minimatch/dist/esm/brace-expressions.js"() {
    posixClasses = {
      "[:alnum:]": ["\\p{L}\\p{Nl}\\p{Nd}", true],
      "[:alpha:]": ["\\p{L}\\p{Nl}", true],
      "[:ascii:]": ["\\x00-\\x7f", false],
      "[:blank:]": ["\\p{Zs}\\t", true],
      "[:cntrl:]": ["\\p{Cc}", true],
      "[:digit:]": ["\\p{Nd}", true],
      "[:graph:]": ["\\p{Z}\\p{C}", true, true],
      "[:lower:]": ["\\p{Ll}", true],
      "[:print:]": ["\\p{C}", true],
      "[:punct:]": ["\\p{P}", true],
      "[:space:]": ["\\p{Z}\\t\\r\\n\\v\\f", true],
      "[:upper:]": ["\\p{Lu}", true],
      "[:word:]": ["\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}", true],
      "[:xdigit:]": ["A-Fa-f0-9", false]
    };
    braceEscape = (s) => s.replace(/[[\]\\-]/g, "\\$&");
    regexpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
    rangesToString = (ranges) => ranges.join("");
    parseClass = (glob2, position) => {
      const pos = position;
      if (glob2.charAt(pos) !== "[") {
        throw new Error("not in a brace expression");
      }
      const ranges = [];
      const negs = [];
      let i2 = pos + 1;
      let sawStart = false;
      let uflag = false;
      let escaping = false;
      let negate = false;
      let endPos = pos;
      let rangeStart = "";
      WHILE: while (i2 < glob2.length) {
        const c = glob2.charAt(i2);
        if ((c === "!" || c === "^") && i2 === pos + 1) {
          negate = true;
          i2++;
          continue;
        }
        if (c === "]" && sawStart && !escaping) {
          endPos = i2 + 1;
          break;
        }
        sawStart = true;
        if (c === "\\") {
          if (!escaping) {
            escaping = true;
            i2++;
            continue;
          }
        }
        if (c === "[" && !escaping) {
          for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) {
            if (glob2.startsWith(cls, i2)) {
              if (rangeStart) {
                return ["$.", false, glob2.length - pos, true];
              }
              i2 += cls.length;
              if (neg)
                negs.push(unip);
              else
                ranges.push(unip);
              uflag = uflag || u;
              continue WHILE;
            }
          }
        }
        escaping = false;
        if (rangeStart) {
          if (c > rangeStart) {
            ranges.push(braceEscape(rangeStart) + "-" + braceEscape(c));
          } else if (c === rangeStart) {
            ranges.push(braceEscape(c));
          }
          rangeStart = "";
          i2++;
          continue;
        }
        if (glob2.startsWith("-]", i2 + 1)) {
          ranges.push(braceEscape(c + "-"));
          i2 += 2;
          continue;
        }
        if (glob2.startsWith("-", i2 + 1)) {
          rangeStart = c;
          i2 += 2;
          continue;
        }
        ranges.push(braceEscape(c));
        i2++;
      }
      if (endPos < i2) {
        return ["", false, 0, false];
      }
      if (!ranges.length && !negs.length) {
        return ["$.", false, glob2.length - pos, true];
      }
      if (negs.length === 0 && ranges.length === 1 && /^\\?.$/.test(ranges[0]) && !negate) {
        const r = ranges[0].length === 2 ? ranges[0].slice(-1) : ranges[0];
        return [regexpEscape(r), false, endPos - pos, false];
      }
      const sranges = "[" + (negate ? "^" : "") + rangesToString(ranges) + "]";
      const snegs = "[" + (negate ? "" : "^") + rangesToString(negs) + "]";
      const comb = ranges.length && negs.length ? "(" + sranges + "|" + snegs + ")" : ranges.length ? sranges : snegs;
      return [comb, uflag, endPos - pos, true];
    };
  }
});

// node_modules/minimatch/dist/esm/unescape.js
var unescape;
var init_unescape = __esm({
  "node_modules/minimatch/dist/esm/unescape.js"() {
    unescape = (s, { windowsPathsNoEscape = false, magicalBraces = true } = {}) => {
      if (magicalBraces) {
        return windowsPathsNoEscape ? s.replace(/\[([^/\\])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\])\]/g, "$1$2").replace(/\\([^/])/g, "$1");
      }
      return windowsPathsNoEscape ? s.replace(/\[([^/\\{}])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\{}])\]/g, "$1$2").replace(/\\([^/{}])/g, "$1");
    };
  }
});

// node_modules/minimatch/dist/esm/ast.js
var _a, types, isExtglobType, isExtglobAST, adoptionMap, adoptionWithSpaceMap, adoptionAnyMap, usurpMap, startNoTraversal, startNoDot, addPatternStart, justDots, reSpecials, regExpEscape, qmark, star, starNoEmpty, ID, AST;
var init_ast = __esm({
  "node_modules/minimatch/dist/esm/ast.js"() {
    init_brace_expressions();
    init_unescape();
    types = /* @__PURE__ */ new Set(["!", "?", "+", "*", "@"]);
    isExtglobType = (c) => types.has(c);
    isExtglobAST = (c) => isExtglobType(c.type);
    adoptionMap = /* @__PURE__ */ new Map([
      ["!", ["@"]],
      ["?", ["?", "@"]],
      ["@", ["@"]],
      ["*", ["*", "+", "?", "@"]],
      ["+", ["+", "@"]]
    ]);
    adoptionWithSpaceMap = /* @__PURE__ */ new Map([
      ["!", ["?"]],
      ["@", ["?"]],
      ["+", ["?", "*"]]
    ]);
    adoptionAnyMap = /* @__PURE__ */ new Map([
      ["!", ["?", "@"]],
      ["?", ["?", "@"]],
      ["@", ["?", "@"]],
      ["*", ["*", "+", "?", "@"]],
      ["+", ["+", "@", "?", "*"]]
    ]);
    usurpMap = /* @__PURE__ */ new Map([
      ["!", /* @__PURE__ */ new Map([["!", "@"]])],
      [
        "?",
        /* @__PURE__ */ new Map([
          ["*", "*"],
          ["+", "*"]
        ])
      ],
      [
        "@",
        /* @__PURE__ */ new Map([
          ["!", "!"],
          ["?", "?"],
          ["@", "@"],
          ["*", "*"],
          ["+", "+"]
        ])
      ],
      [
        "+",
        /* @__PURE__ */ new Map([
          ["?", "*"],
          ["*", "*"]
        ])
      ]
    ]);
    startNoTraversal = "(?!(?:^|/)\\.\\.?(?:$|/))";
    startNoDot = "(?!\\.)";
    addPatternStart = /* @__PURE__ */ new Set(["[", "."]);
    justDots = /* @__PURE__ */ new Set(["..", "."]);
    reSpecials = new Set("().*{}+?[]^$\\!");
    regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
    qmark = "[^/]";
    star = qmark + "*?";
    starNoEmpty = qmark + "+?";
    ID = 0;
    AST = class {
      type;
      #root;
      #hasMagic;
      #uflag = false;
      #parts = [];
      #parent;
      #parentIndex;
      #negs;
      #filledNegs = false;
      #options;
      #toString;
      // set to true if it's an extglob with no children
      // (which really means one child of '')
      #emptyExt = false;
      id = ++ID;
      get depth() {
        return (this.#parent?.depth ?? -1) + 1;
      }
      [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")]() {
        return {
          "@@type": "AST",
          id: this.id,
          type: this.type,
          root: this.#root.id,
          parent: this.#parent?.id,
          depth: this.depth,
          partsLength: this.#parts.length,
          parts: this.#parts
        };
      }
      constructor(type, parent, options = {}) {
        this.type = type;
        if (type)
          this.#hasMagic = true;
        this.#parent = parent;
        this.#root = this.#parent ? this.#parent.#root : this;
        this.#options = this.#root === this ? options : this.#root.#options;
        this.#negs = this.#root === this ? [] : this.#root.#negs;
        if (type === "!" && !this.#root.#filledNegs)
          this.#negs.push(this);
        this.#parentIndex = this.#parent ? this.#parent.#parts.length : 0;
      }
      get hasMagic() {
        if (this.#hasMagic !== void 0)
          return this.#hasMagic;
        for (const p of this.#parts) {
          if (typeof p === "string")
            continue;
          if (p.type || p.hasMagic)
            return this.#hasMagic = true;
        }
        return this.#hasMagic;
      }
      // reconstructs the pattern
      toString() {
        return this.#toString !== void 0 ? this.#toString : !this.type ? this.#toString = this.#parts.map((p) => String(p)).join("") : this.#toString = this.type + "(" + this.#parts.map((p) => String(p)).join("|") + ")";
      }
      #fillNegs() {
        if (this !== this.#root)
          throw new Error("should only call on root");
        if (this.#filledNegs)
          return this;
        this.toString();
        this.#filledNegs = true;
        let n;
        while (n = this.#negs.pop()) {
          if (n.type !== "!")
            continue;
          let p = n;
          let pp = p.#parent;
          while (pp) {
            for (let i2 = p.#parentIndex + 1; !pp.type && i2 < pp.#parts.length; i2++) {
              for (const part of n.#parts) {
                if (typeof part === "string") {
                  throw new Error("string part in extglob AST??");
                }
                part.copyIn(pp.#parts[i2]);
              }
            }
            p = pp;
            pp = p.#parent;
          }
        }
        return this;
      }
      push(...parts) {
        for (const p of parts) {
          if (p === "")
            continue;
          if (typeof p !== "string" && !(p instanceof _a && p.#parent === this)) {
            throw new Error("invalid part: " + p);
          }
          this.#parts.push(p);
        }
      }
      toJSON() {
        const ret = this.type === null ? this.#parts.slice().map((p) => typeof p === "string" ? p : p.toJSON()) : [this.type, ...this.#parts.map((p) => p.toJSON())];
        if (this.isStart() && !this.type)
          ret.unshift([]);
        if (this.isEnd() && (this === this.#root || this.#root.#filledNegs && this.#parent?.type === "!")) {
          ret.push({});
        }
        return ret;
      }
      isStart() {
        if (this.#root === this)
          return true;
        if (!this.#parent?.isStart())
          return false;
        if (this.#parentIndex === 0)
          return true;
        const p = this.#parent;
        for (let i2 = 0; i2 < this.#parentIndex; i2++) {
          const pp = p.#parts[i2];
          if (!(pp instanceof _a && pp.type === "!")) {
            return false;
          }
        }
        return true;
      }
      isEnd() {
        if (this.#root === this)
          return true;
        if (this.#parent?.type === "!")
          return true;
        if (!this.#parent?.isEnd())
          return false;
        if (!this.type)
          return this.#parent?.isEnd();
        const pl = this.#parent ? this.#parent.#parts.length : 0;
        return this.#parentIndex === pl - 1;
      }
      copyIn(part) {
        if (typeof part === "string")
          this.push(part);
        else
          this.push(part.clone(this));
      }
      clone(parent) {
        const c = new _a(this.type, parent);
        for (const p of this.#parts) {
          c.copyIn(p);
        }
        return c;
      }
      static #parseAST(str, ast, pos, opt, extDepth) {
        const maxDepth = opt.maxExtglobRecursion ?? 2;
        let escaping = false;
        let inBrace = false;
        let braceStart = -1;
        let braceNeg = false;
        if (ast.type === null) {
          let i3 = pos;
          let acc2 = "";
          while (i3 < str.length) {
            const c = str.charAt(i3++);
            if (escaping || c === "\\") {
              escaping = !escaping;
              acc2 += c;
              continue;
            }
            if (inBrace) {
              if (i3 === braceStart + 1) {
                if (c === "^" || c === "!") {
                  braceNeg = true;
                }
              } else if (c === "]" && !(i3 === braceStart + 2 && braceNeg)) {
                inBrace = false;
              }
              acc2 += c;
              continue;
            } else if (c === "[") {
              inBrace = true;
              braceStart = i3;
              braceNeg = false;
              acc2 += c;
              continue;
            }
            const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i3) === "(" && extDepth <= maxDepth;
            if (doRecurse) {
              ast.push(acc2);
              acc2 = "";
              const ext2 = new _a(c, ast);
              i3 = _a.#parseAST(str, ext2, i3, opt, extDepth + 1);
              ast.push(ext2);
              continue;
            }
            acc2 += c;
          }
          ast.push(acc2);
          return i3;
        }
        let i2 = pos + 1;
        let part = new _a(null, ast);
        const parts = [];
        let acc = "";
        while (i2 < str.length) {
          const c = str.charAt(i2++);
          if (escaping || c === "\\") {
            escaping = !escaping;
            acc += c;
            continue;
          }
          if (inBrace) {
            if (i2 === braceStart + 1) {
              if (c === "^" || c === "!") {
                braceNeg = true;
              }
            } else if (c === "]" && !(i2 === braceStart + 2 && braceNeg)) {
              inBrace = false;
            }
            acc += c;
            continue;
          } else if (c === "[") {
            inBrace = true;
            braceStart = i2;
            braceNeg = false;
            acc += c;
            continue;
          }
          const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i2) === "(" && /* c8 ignore start - the maxDepth is sufficient here */
          (extDepth <= maxDepth || ast && ast.#canAdoptType(c));
          if (doRecurse) {
            const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
            part.push(acc);
            acc = "";
            const ext2 = new _a(c, part);
            part.push(ext2);
            i2 = _a.#parseAST(str, ext2, i2, opt, extDepth + depthAdd);
            continue;
          }
          if (c === "|") {
            part.push(acc);
            acc = "";
            parts.push(part);
            part = new _a(null, ast);
            continue;
          }
          if (c === ")") {
            if (acc === "" && ast.#parts.length === 0) {
              ast.#emptyExt = true;
            }
            part.push(acc);
            acc = "";
            ast.push(...parts, part);
            return i2;
          }
          acc += c;
        }
        ast.type = null;
        ast.#hasMagic = void 0;
        ast.#parts = [str.substring(pos - 1)];
        return i2;
      }
      #canAdoptWithSpace(child) {
        return this.#canAdopt(child, adoptionWithSpaceMap);
      }
      #canAdopt(child, map2 = adoptionMap) {
        if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null) {
          return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== "object" || gc.type === null) {
          return false;
        }
        return this.#canAdoptType(gc.type, map2);
      }
      #canAdoptType(c, map2 = adoptionAnyMap) {
        return !!map2.get(this.type)?.includes(c);
      }
      #adoptWithSpace(child, index) {
        const gc = child.#parts[0];
        const blank = new _a(null, gc, this.options);
        blank.#parts.push("");
        gc.push(blank);
        this.#adopt(child, index);
      }
      #adopt(child, index) {
        const gc = child.#parts[0];
        this.#parts.splice(index, 1, ...gc.#parts);
        for (const p of gc.#parts) {
          if (typeof p === "object")
            p.#parent = this;
        }
        this.#toString = void 0;
      }
      #canUsurpType(c) {
        const m = usurpMap.get(this.type);
        return !!m?.has(c);
      }
      #canUsurp(child) {
        if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null || this.#parts.length !== 1) {
          return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== "object" || gc.type === null) {
          return false;
        }
        return this.#canUsurpType(gc.type);
      }
      #usurp(child) {
        const m = usurpMap.get(this.type);
        const gc = child.#parts[0];
        const nt = m?.get(gc.type);
        if (!nt)
          return false;
        this.#parts = gc.#parts;
        for (const p of this.#parts) {
          if (typeof p === "object") {
            p.#parent = this;
          }
        }
        this.type = nt;
        this.#toString = void 0;
        this.#emptyExt = false;
      }
      static fromGlob(pattern, options = {}) {
        const ast = new _a(null, void 0, options);
        _a.#parseAST(pattern, ast, 0, options, 0);
        return ast;
      }
      // returns the regular expression if there's magic, or the unescaped
      // string if not.
      toMMPattern() {
        if (this !== this.#root)
          return this.#root.toMMPattern();
        const glob2 = this.toString();
        const [re, body, hasMagic, uflag] = this.toRegExpSource();
        const anyMagic = hasMagic || this.#hasMagic || this.#options.nocase && !this.#options.nocaseMagicOnly && glob2.toUpperCase() !== glob2.toLowerCase();
        if (!anyMagic) {
          return body;
        }
        const flags = (this.#options.nocase ? "i" : "") + (uflag ? "u" : "");
        return Object.assign(new RegExp(`^${re}$`, flags), {
          _src: re,
          _glob: glob2
        });
      }
      get options() {
        return this.#options;
      }
      // returns the string match, the regexp source, whether there's magic
      // in the regexp (so a regular expression is required) and whether or
      // not the uflag is needed for the regular expression (for posix classes)
      // TODO: instead of injecting the start/end at this point, just return
      // the BODY of the regexp, along with the start/end portions suitable
      // for binding the start/end in either a joined full-path makeRe context
      // (where we bind to (^|/), or a standalone matchPart context (where
      // we bind to ^, and not /).  Otherwise slashes get duped!
      //
      // In part-matching mode, the start is:
      // - if not isStart: nothing
      // - if traversal possible, but not allowed: ^(?!\.\.?$)
      // - if dots allowed or not possible: ^
      // - if dots possible and not allowed: ^(?!\.)
      // end is:
      // - if not isEnd(): nothing
      // - else: $
      //
      // In full-path matching mode, we put the slash at the START of the
      // pattern, so start is:
      // - if first pattern: same as part-matching mode
      // - if not isStart(): nothing
      // - if traversal possible, but not allowed: /(?!\.\.?(?:$|/))
      // - if dots allowed or not possible: /
      // - if dots possible and not allowed: /(?!\.)
      // end is:
      // - if last pattern, same as part-matching mode
      // - else nothing
      //
      // Always put the (?:$|/) on negated tails, though, because that has to be
      // there to bind the end of the negated pattern portion, and it's easier to
      // just stick it in now rather than try to inject it later in the middle of
      // the pattern.
      //
      // We can just always return the same end, and leave it up to the caller
      // to know whether it's going to be used joined or in parts.
      // And, if the start is adjusted slightly, can do the same there:
      // - if not isStart: nothing
      // - if traversal possible, but not allowed: (?:/|^)(?!\.\.?$)
      // - if dots allowed or not possible: (?:/|^)
      // - if dots possible and not allowed: (?:/|^)(?!\.)
      //
      // But it's better to have a simpler binding without a conditional, for
      // performance, so probably better to return both start options.
      //
      // Then the caller just ignores the end if it's not the first pattern,
      // and the start always gets applied.
      //
      // But that's always going to be $ if it's the ending pattern, or nothing,
      // so the caller can just attach $ at the end of the pattern when building.
      //
      // So the todo is:
      // - better detect what kind of start is needed
      // - return both flavors of starting pattern
      // - attach $ at the end of the pattern when creating the actual RegExp
      //
      // Ah, but wait, no, that all only applies to the root when the first pattern
      // is not an extglob. If the first pattern IS an extglob, then we need all
      // that dot prevention biz to live in the extglob portions, because eg
      // +(*|.x*) can match .xy but not .yx.
      //
      // So, return the two flavors if it's #root and the first child is not an
      // AST, otherwise leave it to the child AST to handle it, and there,
      // use the (?:^|/) style of start binding.
      //
      // Even simplified further:
      // - Since the start for a join is eg /(?!\.) and the start for a part
      // is ^(?!\.), we can just prepend (?!\.) to the pattern (either root
      // or start or whatever) and prepend ^ or / at the Regexp construction.
      toRegExpSource(allowDot) {
        const dot = allowDot ?? !!this.#options.dot;
        if (this.#root === this) {
          this.#flatten();
          this.#fillNegs();
        }
        if (!isExtglobAST(this)) {
          const noEmpty = this.isStart() && this.isEnd() && !this.#parts.some((s) => typeof s !== "string");
          const src = this.#parts.map((p) => {
            const [re, _, hasMagic, uflag] = typeof p === "string" ? _a.#parseGlob(p, this.#hasMagic, noEmpty) : p.toRegExpSource(allowDot);
            this.#hasMagic = this.#hasMagic || hasMagic;
            this.#uflag = this.#uflag || uflag;
            return re;
          }).join("");
          let start4 = "";
          if (this.isStart()) {
            if (typeof this.#parts[0] === "string") {
              const dotTravAllowed = this.#parts.length === 1 && justDots.has(this.#parts[0]);
              if (!dotTravAllowed) {
                const aps = addPatternStart;
                const needNoTrav = (
                  // dots are allowed, and the pattern starts with [ or .
                  dot && aps.has(src.charAt(0)) || // the pattern starts with \., and then [ or .
                  src.startsWith("\\.") && aps.has(src.charAt(2)) || // the pattern starts with \.\., and then [ or .
                  src.startsWith("\\.\\.") && aps.has(src.charAt(4))
                );
                const needNoDot = !dot && !allowDot && aps.has(src.charAt(0));
                start4 = needNoTrav ? startNoTraversal : needNoDot ? startNoDot : "";
              }
            }
          }
          let end = "";
          if (this.isEnd() && this.#root.#filledNegs && this.#parent?.type === "!") {
            end = "(?:$|\\/)";
          }
          const final2 = start4 + src + end;
          return [
            final2,
            unescape(src),
            this.#hasMagic = !!this.#hasMagic,
            this.#uflag
          ];
        }
        const repeated2 = this.type === "*" || this.type === "+";
        const start3 = this.type === "!" ? "(?:(?!(?:" : "(?:";
        let body = this.#partsToRegExp(dot);
        if (this.isStart() && this.isEnd() && !body && this.type !== "!") {
          const s = this.toString();
          const me = this;
          me.#parts = [s];
          me.type = null;
          me.#hasMagic = void 0;
          return [s, unescape(this.toString()), false, false];
        }
        let bodyDotAllowed = !repeated2 || allowDot || dot || !startNoDot ? "" : this.#partsToRegExp(true);
        if (bodyDotAllowed === body) {
          bodyDotAllowed = "";
        }
        if (bodyDotAllowed) {
          body = `(?:${body})(?:${bodyDotAllowed})*?`;
        }
        let final = "";
        if (this.type === "!" && this.#emptyExt) {
          final = (this.isStart() && !dot ? startNoDot : "") + starNoEmpty;
        } else {
          const close = this.type === "!" ? (
            // !() must match something,but !(x) can match ''
            "))" + (this.isStart() && !dot && !allowDot ? startNoDot : "") + star + ")"
          ) : this.type === "@" ? ")" : this.type === "?" ? ")?" : this.type === "+" && bodyDotAllowed ? ")" : this.type === "*" && bodyDotAllowed ? `)?` : `)${this.type}`;
          final = start3 + body + close;
        }
        return [
          final,
          unescape(body),
          this.#hasMagic = !!this.#hasMagic,
          this.#uflag
        ];
      }
      #flatten() {
        if (!isExtglobAST(this)) {
          for (const p of this.#parts) {
            if (typeof p === "object") {
              p.#flatten();
            }
          }
        } else {
          let iterations = 0;
          let done = false;
          do {
            done = true;
            for (let i2 = 0; i2 < this.#parts.length; i2++) {
              const c = this.#parts[i2];
              if (typeof c === "object") {
                c.#flatten();
                if (this.#canAdopt(c)) {
                  done = false;
                  this.#adopt(c, i2);
                } else if (this.#canAdoptWithSpace(c)) {
                  done = false;
                  this.#adoptWithSpace(c, i2);
                } else if (this.#canUsurp(c)) {
                  done = false;
                  this.#usurp(c);
                }
              }
            }
          } while (!done && ++iterations < 10);
        }
        this.#toString = void 0;
      }
      #partsToRegExp(dot) {
        return this.#parts.map((p) => {
          if (typeof p === "string") {
            throw new Error("string type in extglob ast??");
          }
          const [re, _, _hasMagic, uflag] = p.toRegExpSource(dot);
          this.#uflag = this.#uflag || uflag;
          return re;
        }).filter((p) => !(this.isStart() && this.isEnd()) || !!p).join("|");
      }
      static #parseGlob(glob2, hasMagic, noEmpty = false) {
        let escaping = false;
        let re = "";
        let uflag = false;
        let inStar = false;
        for (let i2 = 0; i2 < glob2.length; i2++) {
          const c = glob2.charAt(i2);
          if (escaping) {
            escaping = false;
            re += (reSpecials.has(c) ? "\\" : "") + c;
            continue;
          }
          if (c === "*") {
            if (inStar)
              continue;
            inStar = true;
            re += noEmpty && /^[*]+$/.test(glob2) ? starNoEmpty : star;
            hasMagic = true;
            continue;
          } else {
            inStar = false;
          }
          if (c === "\\") {
            if (i2 === glob2.length - 1) {
              re += "\\\\";
            } else {
              escaping = true;
            }
            continue;
          }
          if (c === "[") {
            const [src, needUflag, consumed, magic] = parseClass(glob2, i2);
            if (consumed) {
              re += src;
              uflag = uflag || needUflag;
              i2 += consumed - 1;
              hasMagic = hasMagic || magic;
              continue;
            }
          }
          if (c === "?") {
            re += qmark;
            hasMagic = true;
            continue;
          }
          re += regExpEscape(c);
        }
        return [re, unescape(glob2), !!hasMagic, uflag];
      }
    };
    _a = AST;
  }
});

// node_modules/minimatch/dist/esm/escape.js
var escape;
var init_escape = __esm({
  "node_modules/minimatch/dist/esm/escape.js"() {
    escape = (s, { windowsPathsNoEscape = false, magicalBraces = false } = {}) => {
      if (magicalBraces) {
        return windowsPathsNoEscape ? s.replace(/[?*()[\]{}]/g, "[$&]") : s.replace(/[?*()[\]\\{}]/g, "\\$&");
      }
      return windowsPathsNoEscape ? s.replace(/[?*()[\]]/g, "[$&]") : s.replace(/[?*()[\]\\]/g, "\\$&");
    };
  }
});

// node_modules/minimatch/dist/esm/index.js
var minimatch, starDotExtRE, starDotExtTest, starDotExtTestDot, starDotExtTestNocase, starDotExtTestNocaseDot, starDotStarRE, starDotStarTest, starDotStarTestDot, dotStarRE, dotStarTest, starRE, starTest, starTestDot, qmarksRE, qmarksTestNocase, qmarksTestNocaseDot, qmarksTestDot, qmarksTest, qmarksTestNoExt, qmarksTestNoExtDot, defaultPlatform, path6, sep2, GLOBSTAR, qmark2, star2, twoStarDot, twoStarNoDot, filter, ext, defaults, braceExpand, makeRe, match2, globMagic, regExpEscape2, Minimatch;
var init_esm3 = __esm({
  "node_modules/minimatch/dist/esm/index.js"() {
    init_esm2();
    init_assert_valid_pattern();
    init_ast();
    init_escape();
    init_unescape();
    init_ast();
    init_escape();
    init_unescape();
    minimatch = (p, pattern, options = {}) => {
      assertValidPattern(pattern);
      if (!options.nocomment && pattern.charAt(0) === "#") {
        return false;
      }
      return new Minimatch(pattern, options).match(p);
    };
    starDotExtRE = /^\*+([^+@!?*[(]*)$/;
    starDotExtTest = (ext2) => (f) => !f.startsWith(".") && f.endsWith(ext2);
    starDotExtTestDot = (ext2) => (f) => f.endsWith(ext2);
    starDotExtTestNocase = (ext2) => {
      ext2 = ext2.toLowerCase();
      return (f) => !f.startsWith(".") && f.toLowerCase().endsWith(ext2);
    };
    starDotExtTestNocaseDot = (ext2) => {
      ext2 = ext2.toLowerCase();
      return (f) => f.toLowerCase().endsWith(ext2);
    };
    starDotStarRE = /^\*+\.\*+$/;
    starDotStarTest = (f) => !f.startsWith(".") && f.includes(".");
    starDotStarTestDot = (f) => f !== "." && f !== ".." && f.includes(".");
    dotStarRE = /^\.\*+$/;
    dotStarTest = (f) => f !== "." && f !== ".." && f.startsWith(".");
    starRE = /^\*+$/;
    starTest = (f) => f.length !== 0 && !f.startsWith(".");
    starTestDot = (f) => f.length !== 0 && f !== "." && f !== "..";
    qmarksRE = /^\?+([^+@!?*[(]*)?$/;
    qmarksTestNocase = ([$0, ext2 = ""]) => {
      const noext = qmarksTestNoExt([$0]);
      if (!ext2)
        return noext;
      ext2 = ext2.toLowerCase();
      return (f) => noext(f) && f.toLowerCase().endsWith(ext2);
    };
    qmarksTestNocaseDot = ([$0, ext2 = ""]) => {
      const noext = qmarksTestNoExtDot([$0]);
      if (!ext2)
        return noext;
      ext2 = ext2.toLowerCase();
      return (f) => noext(f) && f.toLowerCase().endsWith(ext2);
    };
    qmarksTestDot = ([$0, ext2 = ""]) => {
      const noext = qmarksTestNoExtDot([$0]);
      return !ext2 ? noext : (f) => noext(f) && f.endsWith(ext2);
    };
    qmarksTest = ([$0, ext2 = ""]) => {
      const noext = qmarksTestNoExt([$0]);
      return !ext2 ? noext : (f) => noext(f) && f.endsWith(ext2);
    };
    qmarksTestNoExt = ([$0]) => {
      const len = $0.length;
      return (f) => f.length === len && !f.startsWith(".");
    };
    qmarksTestNoExtDot = ([$0]) => {
      const len = $0.length;
      return (f) => f.length === len && f !== "." && f !== "..";
    };
    defaultPlatform = typeof process === "object" && process ? typeof process.env === "object" && process.env && process.env.__MINIMATCH_TESTING_PLATFORM__ || process.platform : "posix";
    path6 = {
      win32: { sep: "\\" },
      posix: { sep: "/" }
    };
    sep2 = defaultPlatform === "win32" ? path6.win32.sep : path6.posix.sep;
    minimatch.sep = sep2;
    GLOBSTAR = /* @__PURE__ */ Symbol("globstar **");
    minimatch.GLOBSTAR = GLOBSTAR;
    qmark2 = "[^/]";
    star2 = qmark2 + "*?";
    twoStarDot = "(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?";
    twoStarNoDot = "(?:(?!(?:\\/|^)\\.).)*?";
    filter = (pattern, options = {}) => (p) => minimatch(p, pattern, options);
    minimatch.filter = filter;
    ext = (a, b = {}) => Object.assign({}, a, b);
    defaults = (def) => {
      if (!def || typeof def !== "object" || !Object.keys(def).length) {
        return minimatch;
      }
      const orig = minimatch;
      const m = (p, pattern, options = {}) => orig(p, pattern, ext(def, options));
      return Object.assign(m, {
        Minimatch: class Minimatch extends orig.Minimatch {
          constructor(pattern, options = {}) {
            super(pattern, ext(def, options));
          }
          static defaults(options) {
            return orig.defaults(ext(def, options)).Minimatch;
          }
        },
        AST: class AST extends orig.AST {
          /* c8 ignore start */
          constructor(type, parent, options = {}) {
            super(type, parent, ext(def, options));
          }
          /* c8 ignore stop */
          static fromGlob(pattern, options = {}) {
            return orig.AST.fromGlob(pattern, ext(def, options));
          }
        },
        unescape: (s, options = {}) => orig.unescape(s, ext(def, options)),
        escape: (s, options = {}) => orig.escape(s, ext(def, options)),
        filter: (pattern, options = {}) => orig.filter(pattern, ext(def, options)),
        defaults: (options) => orig.defaults(ext(def, options)),
        makeRe: (pattern, options = {}) => orig.makeRe(pattern, ext(def, options)),
        braceExpand: (pattern, options = {}) => orig.braceExpand(pattern, ext(def, options)),
        match: (list, pattern, options = {}) => orig.match(list, pattern, ext(def, options)),
        sep: orig.sep,
        GLOBSTAR
      });
    };
    minimatch.defaults = defaults;
    braceExpand = (pattern, options = {}) => {
      assertValidPattern(pattern);
      if (options.nobrace || !/\{(?:(?!\{).)*\}/.test(pattern)) {
        return [pattern];
      }
      return expand(pattern, { max: options.braceExpandMax });
    };
    minimatch.braceExpand = braceExpand;
    makeRe = (pattern, options = {}) => new Minimatch(pattern, options).makeRe();
    minimatch.makeRe = makeRe;
    match2 = (list, pattern, options = {}) => {
      const mm = new Minimatch(pattern, options);
      list = list.filter((f) => mm.match(f));
      if (mm.options.nonull && !list.length) {
        list.push(pattern);
      }
      return list;
    };
    minimatch.match = match2;
    globMagic = /[?*]|[+@!]\(.*?\)|\[|\]/;
    regExpEscape2 = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
    Minimatch = class {
      options;
      set;
      pattern;
      windowsPathsNoEscape;
      nonegate;
      negate;
      comment;
      empty;
      preserveMultipleSlashes;
      partial;
      globSet;
      globParts;
      nocase;
      isWindows;
      platform;
      windowsNoMagicRoot;
      maxGlobstarRecursion;
      regexp;
      constructor(pattern, options = {}) {
        assertValidPattern(pattern);
        options = options || {};
        this.options = options;
        this.maxGlobstarRecursion = options.maxGlobstarRecursion ?? 200;
        this.pattern = pattern;
        this.platform = options.platform || defaultPlatform;
        this.isWindows = this.platform === "win32";
        const awe = "allowWindowsEscape";
        this.windowsPathsNoEscape = !!options.windowsPathsNoEscape || options[awe] === false;
        if (this.windowsPathsNoEscape) {
          this.pattern = this.pattern.replace(/\\/g, "/");
        }
        this.preserveMultipleSlashes = !!options.preserveMultipleSlashes;
        this.regexp = null;
        this.negate = false;
        this.nonegate = !!options.nonegate;
        this.comment = false;
        this.empty = false;
        this.partial = !!options.partial;
        this.nocase = !!this.options.nocase;
        this.windowsNoMagicRoot = options.windowsNoMagicRoot !== void 0 ? options.windowsNoMagicRoot : !!(this.isWindows && this.nocase);
        this.globSet = [];
        this.globParts = [];
        this.set = [];
        this.make();
      }
      hasMagic() {
        if (this.options.magicalBraces && this.set.length > 1) {
          return true;
        }
        for (const pattern of this.set) {
          for (const part of pattern) {
            if (typeof part !== "string")
              return true;
          }
        }
        return false;
      }
      debug(..._) {
      }
      make() {
        const pattern = this.pattern;
        const options = this.options;
        if (!options.nocomment && pattern.charAt(0) === "#") {
          this.comment = true;
          return;
        }
        if (!pattern) {
          this.empty = true;
          return;
        }
        this.parseNegate();
        this.globSet = [...new Set(this.braceExpand())];
        if (options.debug) {
          this.debug = (...args) => console.error(...args);
        }
        this.debug(this.pattern, this.globSet);
        const rawGlobParts = this.globSet.map((s) => this.slashSplit(s));
        this.globParts = this.preprocess(rawGlobParts);
        this.debug(this.pattern, this.globParts);
        let set2 = this.globParts.map((s, _, __) => {
          if (this.isWindows && this.windowsNoMagicRoot) {
            const isUNC = s[0] === "" && s[1] === "" && (s[2] === "?" || !globMagic.test(s[2])) && !globMagic.test(s[3]);
            const isDrive = /^[a-z]:/i.test(s[0]);
            if (isUNC) {
              return [
                ...s.slice(0, 4),
                ...s.slice(4).map((ss) => this.parse(ss))
              ];
            } else if (isDrive) {
              return [s[0], ...s.slice(1).map((ss) => this.parse(ss))];
            }
          }
          return s.map((ss) => this.parse(ss));
        });
        this.debug(this.pattern, set2);
        this.set = set2.filter((s) => s.indexOf(false) === -1);
        if (this.isWindows) {
          for (let i2 = 0; i2 < this.set.length; i2++) {
            const p = this.set[i2];
            if (p[0] === "" && p[1] === "" && this.globParts[i2][2] === "?" && typeof p[3] === "string" && /^[a-z]:$/i.test(p[3])) {
              p[2] = "?";
            }
          }
        }
        this.debug(this.pattern, this.set);
      }
      // various transforms to equivalent pattern sets that are
      // faster to process in a filesystem walk.  The goal is to
      // eliminate what we can, and push all ** patterns as far
      // to the right as possible, even if it increases the number
      // of patterns that we have to process.
      preprocess(globParts) {
        if (this.options.noglobstar) {
          for (const partset of globParts) {
            for (let j = 0; j < partset.length; j++) {
              if (partset[j] === "**") {
                partset[j] = "*";
              }
            }
          }
        }
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
          globParts = this.firstPhasePreProcess(globParts);
          globParts = this.secondPhasePreProcess(globParts);
        } else if (optimizationLevel >= 1) {
          globParts = this.levelOneOptimize(globParts);
        } else {
          globParts = this.adjascentGlobstarOptimize(globParts);
        }
        return globParts;
      }
      // just get rid of adjascent ** portions
      adjascentGlobstarOptimize(globParts) {
        return globParts.map((parts) => {
          let gs = -1;
          while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
            let i2 = gs;
            while (parts[i2 + 1] === "**") {
              i2++;
            }
            if (i2 !== gs) {
              parts.splice(gs, i2 - gs);
            }
          }
          return parts;
        });
      }
      // get rid of adjascent ** and resolve .. portions
      levelOneOptimize(globParts) {
        return globParts.map((parts) => {
          parts = parts.reduce((set2, part) => {
            const prev = set2[set2.length - 1];
            if (part === "**" && prev === "**") {
              return set2;
            }
            if (part === "..") {
              if (prev && prev !== ".." && prev !== "." && prev !== "**") {
                set2.pop();
                return set2;
              }
            }
            set2.push(part);
            return set2;
          }, []);
          return parts.length === 0 ? [""] : parts;
        });
      }
      levelTwoFileOptimize(parts) {
        if (!Array.isArray(parts)) {
          parts = this.slashSplit(parts);
        }
        let didSomething = false;
        do {
          didSomething = false;
          if (!this.preserveMultipleSlashes) {
            for (let i2 = 1; i2 < parts.length - 1; i2++) {
              const p = parts[i2];
              if (i2 === 1 && p === "" && parts[0] === "")
                continue;
              if (p === "." || p === "") {
                didSomething = true;
                parts.splice(i2, 1);
                i2--;
              }
            }
            if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
              didSomething = true;
              parts.pop();
            }
          }
          let dd = 0;
          while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
            const p = parts[dd - 1];
            if (p && p !== "." && p !== ".." && p !== "**" && !(this.isWindows && /^[a-z]:$/i.test(p))) {
              didSomething = true;
              parts.splice(dd - 1, 2);
              dd -= 2;
            }
          }
        } while (didSomething);
        return parts.length === 0 ? [""] : parts;
      }
      // First phase: single-pattern processing
      // <pre> is 1 or more portions
      // <rest> is 1 or more portions
      // <p> is any portion other than ., .., '', or **
      // <e> is . or ''
      //
      // **/.. is *brutal* for filesystem walking performance, because
      // it effectively resets the recursive walk each time it occurs,
      // and ** cannot be reduced out by a .. pattern part like a regexp
      // or most strings (other than .., ., and '') can be.
      //
      // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
      // <pre>/<e>/<rest> -> <pre>/<rest>
      // <pre>/<p>/../<rest> -> <pre>/<rest>
      // **/**/<rest> -> **/<rest>
      //
      // **/*/<rest> -> */**/<rest> <== not valid because ** doesn't follow
      // this WOULD be allowed if ** did follow symlinks, or * didn't
      firstPhasePreProcess(globParts) {
        let didSomething = false;
        do {
          didSomething = false;
          for (let parts of globParts) {
            let gs = -1;
            while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
              let gss = gs;
              while (parts[gss + 1] === "**") {
                gss++;
              }
              if (gss > gs) {
                parts.splice(gs + 1, gss - gs);
              }
              let next = parts[gs + 1];
              const p = parts[gs + 2];
              const p2 = parts[gs + 3];
              if (next !== "..")
                continue;
              if (!p || p === "." || p === ".." || !p2 || p2 === "." || p2 === "..") {
                continue;
              }
              didSomething = true;
              parts.splice(gs, 1);
              const other = parts.slice(0);
              other[gs] = "**";
              globParts.push(other);
              gs--;
            }
            if (!this.preserveMultipleSlashes) {
              for (let i2 = 1; i2 < parts.length - 1; i2++) {
                const p = parts[i2];
                if (i2 === 1 && p === "" && parts[0] === "")
                  continue;
                if (p === "." || p === "") {
                  didSomething = true;
                  parts.splice(i2, 1);
                  i2--;
                }
              }
              if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
                didSomething = true;
                parts.pop();
              }
            }
            let dd = 0;
            while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
              const p = parts[dd - 1];
              if (p && p !== "." && p !== ".." && p !== "**") {
                didSomething = true;
                const needDot = dd === 1 && parts[dd + 1] === "**";
                const splin = needDot ? ["."] : [];
                parts.splice(dd - 1, 2, ...splin);
                if (parts.length === 0)
                  parts.push("");
                dd -= 2;
              }
            }
          }
        } while (didSomething);
        return globParts;
      }
      // second phase: multi-pattern dedupes
      // {<pre>/*/<rest>,<pre>/<p>/<rest>} -> <pre>/*/<rest>
      // {<pre>/<rest>,<pre>/<rest>} -> <pre>/<rest>
      // {<pre>/**/<rest>,<pre>/<rest>} -> <pre>/**/<rest>
      //
      // {<pre>/**/<rest>,<pre>/**/<p>/<rest>} -> <pre>/**/<rest>
      // ^-- not valid because ** doens't follow symlinks
      secondPhasePreProcess(globParts) {
        for (let i2 = 0; i2 < globParts.length - 1; i2++) {
          for (let j = i2 + 1; j < globParts.length; j++) {
            const matched = this.partsMatch(globParts[i2], globParts[j], !this.preserveMultipleSlashes);
            if (matched) {
              globParts[i2] = [];
              globParts[j] = matched;
              break;
            }
          }
        }
        return globParts.filter((gs) => gs.length);
      }
      partsMatch(a, b, emptyGSMatch = false) {
        let ai = 0;
        let bi = 0;
        let result = [];
        let which = "";
        while (ai < a.length && bi < b.length) {
          if (a[ai] === b[bi]) {
            result.push(which === "b" ? b[bi] : a[ai]);
            ai++;
            bi++;
          } else if (emptyGSMatch && a[ai] === "**" && b[bi] === a[ai + 1]) {
            result.push(a[ai]);
            ai++;
          } else if (emptyGSMatch && b[bi] === "**" && a[ai] === b[bi + 1]) {
            result.push(b[bi]);
            bi++;
          } else if (a[ai] === "*" && b[bi] && (this.options.dot || !b[bi].startsWith(".")) && b[bi] !== "**") {
            if (which === "b")
              return false;
            which = "a";
            result.push(a[ai]);
            ai++;
            bi++;
          } else if (b[bi] === "*" && a[ai] && (this.options.dot || !a[ai].startsWith(".")) && a[ai] !== "**") {
            if (which === "a")
              return false;
            which = "b";
            result.push(b[bi]);
            ai++;
            bi++;
          } else {
            return false;
          }
        }
        return a.length === b.length && result;
      }
      parseNegate() {
        if (this.nonegate)
          return;
        const pattern = this.pattern;
        let negate = false;
        let negateOffset = 0;
        for (let i2 = 0; i2 < pattern.length && pattern.charAt(i2) === "!"; i2++) {
          negate = !negate;
          negateOffset++;
        }
        if (negateOffset)
          this.pattern = pattern.slice(negateOffset);
        this.negate = negate;
      }
      // set partial to true to test if, for example,
      // "/a/b" matches the start of "/*/b/*/d"
      // Partial means, if you run out of file before you run
      // out of pattern, then that's fine, as long as all
      // the parts match.
      matchOne(file, pattern, partial = false) {
        let fileStartIndex = 0;
        let patternStartIndex = 0;
        if (this.isWindows) {
          const fileDrive = typeof file[0] === "string" && /^[a-z]:$/i.test(file[0]);
          const fileUNC = !fileDrive && file[0] === "" && file[1] === "" && file[2] === "?" && /^[a-z]:$/i.test(file[3]);
          const patternDrive = typeof pattern[0] === "string" && /^[a-z]:$/i.test(pattern[0]);
          const patternUNC = !patternDrive && pattern[0] === "" && pattern[1] === "" && pattern[2] === "?" && typeof pattern[3] === "string" && /^[a-z]:$/i.test(pattern[3]);
          const fdi = fileUNC ? 3 : fileDrive ? 0 : void 0;
          const pdi = patternUNC ? 3 : patternDrive ? 0 : void 0;
          if (typeof fdi === "number" && typeof pdi === "number") {
            const [fd2, pd] = [
              file[fdi],
              pattern[pdi]
            ];
            if (fd2.toLowerCase() === pd.toLowerCase()) {
              pattern[pdi] = fd2;
              patternStartIndex = pdi;
              fileStartIndex = fdi;
            }
          }
        }
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
          file = this.levelTwoFileOptimize(file);
        }
        if (pattern.includes(GLOBSTAR)) {
          return this.#matchGlobstar(file, pattern, partial, fileStartIndex, patternStartIndex);
        }
        return this.#matchOne(file, pattern, partial, fileStartIndex, patternStartIndex);
      }
      #matchGlobstar(file, pattern, partial, fileIndex, patternIndex) {
        const firstgs = pattern.indexOf(GLOBSTAR, patternIndex);
        const lastgs = pattern.lastIndexOf(GLOBSTAR);
        const [head, body, tail] = partial ? [
          pattern.slice(patternIndex, firstgs),
          pattern.slice(firstgs + 1),
          []
        ] : [
          pattern.slice(patternIndex, firstgs),
          pattern.slice(firstgs + 1, lastgs),
          pattern.slice(lastgs + 1)
        ];
        if (head.length) {
          const fileHead = file.slice(fileIndex, fileIndex + head.length);
          if (!this.#matchOne(fileHead, head, partial, 0, 0)) {
            return false;
          }
          fileIndex += head.length;
          patternIndex += head.length;
        }
        let fileTailMatch = 0;
        if (tail.length) {
          if (tail.length + fileIndex > file.length)
            return false;
          let tailStart = file.length - tail.length;
          if (this.#matchOne(file, tail, partial, tailStart, 0)) {
            fileTailMatch = tail.length;
          } else {
            if (file[file.length - 1] !== "" || fileIndex + tail.length === file.length) {
              return false;
            }
            tailStart--;
            if (!this.#matchOne(file, tail, partial, tailStart, 0)) {
              return false;
            }
            fileTailMatch = tail.length + 1;
          }
        }
        if (!body.length) {
          let sawSome = !!fileTailMatch;
          for (let i3 = fileIndex; i3 < file.length - fileTailMatch; i3++) {
            const f = String(file[i3]);
            sawSome = true;
            if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
              return false;
            }
          }
          return partial || sawSome;
        }
        const bodySegments = [[[], 0]];
        let currentBody = bodySegments[0];
        let nonGsParts = 0;
        const nonGsPartsSums = [0];
        for (const b of body) {
          if (b === GLOBSTAR) {
            nonGsPartsSums.push(nonGsParts);
            currentBody = [[], 0];
            bodySegments.push(currentBody);
          } else {
            currentBody[0].push(b);
            nonGsParts++;
          }
        }
        let i2 = bodySegments.length - 1;
        const fileLength = file.length - fileTailMatch;
        for (const b of bodySegments) {
          b[1] = fileLength - (nonGsPartsSums[i2--] + b[0].length);
        }
        return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
      }
      // return false for "nope, not matching"
      // return null for "not matching, cannot keep trying"
      #matchGlobStarBodySections(file, bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
        const bs = bodySegments[bodyIndex];
        if (!bs) {
          for (let i2 = fileIndex; i2 < file.length; i2++) {
            sawTail = true;
            const f = file[i2];
            if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
              return false;
            }
          }
          return sawTail;
        }
        const [body, after] = bs;
        while (fileIndex <= after) {
          const m = this.#matchOne(file.slice(0, fileIndex + body.length), body, partial, fileIndex, 0);
          if (m && globStarDepth < this.maxGlobstarRecursion) {
            const sub = this.#matchGlobStarBodySections(file, bodySegments, fileIndex + body.length, bodyIndex + 1, partial, globStarDepth + 1, sawTail);
            if (sub !== false) {
              return sub;
            }
          }
          const f = file[fileIndex];
          if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) {
            return false;
          }
          fileIndex++;
        }
        return partial || null;
      }
      #matchOne(file, pattern, partial, fileIndex, patternIndex) {
        let fi;
        let pi;
        let pl;
        let fl2;
        for (fi = fileIndex, pi = patternIndex, fl2 = file.length, pl = pattern.length; fi < fl2 && pi < pl; fi++, pi++) {
          this.debug("matchOne loop");
          let p = pattern[pi];
          let f = file[fi];
          this.debug(pattern, p, f);
          if (p === false || p === GLOBSTAR) {
            return false;
          }
          let hit;
          if (typeof p === "string") {
            hit = f === p;
            this.debug("string match", p, f, hit);
          } else {
            hit = p.test(f);
            this.debug("pattern match", p, f, hit);
          }
          if (!hit)
            return false;
        }
        if (fi === fl2 && pi === pl) {
          return true;
        } else if (fi === fl2) {
          return partial;
        } else if (pi === pl) {
          return fi === fl2 - 1 && file[fi] === "";
        } else {
          throw new Error("wtf?");
        }
      }
      braceExpand() {
        return braceExpand(this.pattern, this.options);
      }
      parse(pattern) {
        assertValidPattern(pattern);
        const options = this.options;
        if (pattern === "**")
          return GLOBSTAR;
        if (pattern === "")
          return "";
        let m;
        let fastTest = null;
        if (m = pattern.match(starRE)) {
          fastTest = options.dot ? starTestDot : starTest;
        } else if (m = pattern.match(starDotExtRE)) {
          fastTest = (options.nocase ? options.dot ? starDotExtTestNocaseDot : starDotExtTestNocase : options.dot ? starDotExtTestDot : starDotExtTest)(m[1]);
        } else if (m = pattern.match(qmarksRE)) {
          fastTest = (options.nocase ? options.dot ? qmarksTestNocaseDot : qmarksTestNocase : options.dot ? qmarksTestDot : qmarksTest)(m);
        } else if (m = pattern.match(starDotStarRE)) {
          fastTest = options.dot ? starDotStarTestDot : starDotStarTest;
        } else if (m = pattern.match(dotStarRE)) {
          fastTest = dotStarTest;
        }
        const re = AST.fromGlob(pattern, this.options).toMMPattern();
        if (fastTest && typeof re === "object") {
          Reflect.defineProperty(re, "test", { value: fastTest });
        }
        return re;
      }
      makeRe() {
        if (this.regexp || this.regexp === false)
          return this.regexp;
        const set2 = this.set;
        if (!set2.length) {
          this.regexp = false;
          return this.regexp;
        }
        const options = this.options;
        const twoStar = options.noglobstar ? star2 : options.dot ? twoStarDot : twoStarNoDot;
        const flags = new Set(options.nocase ? ["i"] : []);
        let re = set2.map((pattern) => {
          const pp = pattern.map((p) => {
            if (p instanceof RegExp) {
              for (const f of p.flags.split(""))
                flags.add(f);
            }
            return typeof p === "string" ? regExpEscape2(p) : p === GLOBSTAR ? GLOBSTAR : p._src;
          });
          pp.forEach((p, i2) => {
            const next = pp[i2 + 1];
            const prev = pp[i2 - 1];
            if (p !== GLOBSTAR || prev === GLOBSTAR) {
              return;
            }
            if (prev === void 0) {
              if (next !== void 0 && next !== GLOBSTAR) {
                pp[i2 + 1] = "(?:\\/|" + twoStar + "\\/)?" + next;
              } else {
                pp[i2] = twoStar;
              }
            } else if (next === void 0) {
              pp[i2 - 1] = prev + "(?:\\/|\\/" + twoStar + ")?";
            } else if (next !== GLOBSTAR) {
              pp[i2 - 1] = prev + "(?:\\/|\\/" + twoStar + "\\/)" + next;
              pp[i2 + 1] = GLOBSTAR;
            }
          });
          const filtered = pp.filter((p) => p !== GLOBSTAR);
          if (this.partial && filtered.length >= 1) {
            const prefixes = [];
            for (let i2 = 1; i2 <= filtered.length; i2++) {
              prefixes.push(filtered.slice(0, i2).join("/"));
            }
            return "(?:" + prefixes.join("|") + ")";
          }
          return filtered.join("/");
        }).join("|");
        const [open5, close] = set2.length > 1 ? ["(?:", ")"] : ["", ""];
        re = "^" + open5 + re + close + "$";
        if (this.partial) {
          re = "^(?:\\/|" + open5 + re.slice(1, -1) + close + ")$";
        }
        if (this.negate)
          re = "^(?!" + re + ").+$";
        try {
          this.regexp = new RegExp(re, [...flags].join(""));
        } catch {
          this.regexp = false;
        }
        return this.regexp;
      }
      slashSplit(p) {
        if (this.preserveMultipleSlashes) {
          return p.split("/");
        } else if (this.isWindows && /^\/\/[^/]+/.test(p)) {
          return ["", ...p.split(/\/+/)];
        } else {
          return p.split(/\/+/);
        }
      }
      match(f, partial = this.partial) {
        this.debug("match", f, this.pattern);
        if (this.comment) {
          return false;
        }
        if (this.empty) {
          return f === "";
        }
        if (f === "/" && partial) {
          return true;
        }
        const options = this.options;
        if (this.isWindows) {
          f = f.split("\\").join("/");
        }
        const ff = this.slashSplit(f);
        this.debug(this.pattern, "split", ff);
        const set2 = this.set;
        this.debug(this.pattern, "set", set2);
        let filename = ff[ff.length - 1];
        if (!filename) {
          for (let i2 = ff.length - 2; !filename && i2 >= 0; i2--) {
            filename = ff[i2];
          }
        }
        for (const pattern of set2) {
          let file = ff;
          if (options.matchBase && pattern.length === 1) {
            file = [filename];
          }
          const hit = this.matchOne(file, pattern, partial);
          if (hit) {
            if (options.flipNegate) {
              return true;
            }
            return !this.negate;
          }
        }
        if (options.flipNegate) {
          return false;
        }
        return this.negate;
      }
      static defaults(def) {
        return minimatch.defaults(def).Minimatch;
      }
    };
    minimatch.AST = AST;
    minimatch.Minimatch = Minimatch;
    minimatch.escape = escape;
    minimatch.unescape = unescape;
  }
});

// node_modules/@actions/glob/lib/internal-path.js
var path7, import_assert2, IS_WINDOWS3, Path;
var init_internal_path = __esm({
  "node_modules/@actions/glob/lib/internal-path.js"() {
    path7 = __toESM(require("path"), 1);
    init_internal_path_helper();
    import_assert2 = __toESM(require("assert"), 1);
    IS_WINDOWS3 = process.platform === "win32";
    Path = class {
      /**
       * Constructs a Path
       * @param itemPath Path or array of segments
       */
      constructor(itemPath) {
        this.segments = [];
        if (typeof itemPath === "string") {
          (0, import_assert2.default)(itemPath, `Parameter 'itemPath' must not be empty`);
          itemPath = safeTrimTrailingSeparator(itemPath);
          if (!hasRoot(itemPath)) {
            this.segments = itemPath.split(path7.sep);
          } else {
            let remaining = itemPath;
            let dir = dirname2(remaining);
            while (dir !== remaining) {
              const basename3 = path7.basename(remaining);
              this.segments.unshift(basename3);
              remaining = dir;
              dir = dirname2(remaining);
            }
            this.segments.unshift(remaining);
          }
        } else {
          (0, import_assert2.default)(itemPath.length > 0, `Parameter 'itemPath' must not be an empty array`);
          for (let i2 = 0; i2 < itemPath.length; i2++) {
            let segment = itemPath[i2];
            (0, import_assert2.default)(segment, `Parameter 'itemPath' must not contain any empty segments`);
            segment = normalizeSeparators(itemPath[i2]);
            if (i2 === 0 && hasRoot(segment)) {
              segment = safeTrimTrailingSeparator(segment);
              (0, import_assert2.default)(segment === dirname2(segment), `Parameter 'itemPath' root segment contains information for multiple segments`);
              this.segments.push(segment);
            } else {
              (0, import_assert2.default)(!segment.includes(path7.sep), `Parameter 'itemPath' contains unexpected path separators`);
              this.segments.push(segment);
            }
          }
        }
      }
      /**
       * Converts the path to it's string representation
       */
      toString() {
        let result = this.segments[0];
        let skipSlash = result.endsWith(path7.sep) || IS_WINDOWS3 && /^[A-Z]:$/i.test(result);
        for (let i2 = 1; i2 < this.segments.length; i2++) {
          if (skipSlash) {
            skipSlash = false;
          } else {
            result += path7.sep;
          }
          result += this.segments[i2];
        }
        return result;
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-pattern.js
var os4, path8, import_assert3, IS_WINDOWS4, Pattern;
var init_internal_pattern = __esm({
  "node_modules/@actions/glob/lib/internal-pattern.js"() {
    os4 = __toESM(require("os"), 1);
    path8 = __toESM(require("path"), 1);
    init_internal_path_helper();
    import_assert3 = __toESM(require("assert"), 1);
    init_esm3();
    init_internal_match_kind();
    init_internal_path();
    IS_WINDOWS4 = process.platform === "win32";
    Pattern = class _Pattern {
      constructor(patternOrNegate, isImplicitPattern = false, segments, homedir4) {
        this.negate = false;
        let pattern;
        if (typeof patternOrNegate === "string") {
          pattern = patternOrNegate.trim();
        } else {
          segments = segments || [];
          (0, import_assert3.default)(segments.length, `Parameter 'segments' must not empty`);
          const root = _Pattern.getLiteral(segments[0]);
          (0, import_assert3.default)(root && hasAbsoluteRoot(root), `Parameter 'segments' first element must be a root path`);
          pattern = new Path(segments).toString().trim();
          if (patternOrNegate) {
            pattern = `!${pattern}`;
          }
        }
        while (pattern.startsWith("!")) {
          this.negate = !this.negate;
          pattern = pattern.substr(1).trim();
        }
        pattern = _Pattern.fixupPattern(pattern, homedir4);
        this.segments = new Path(pattern).segments;
        this.trailingSeparator = normalizeSeparators(pattern).endsWith(path8.sep);
        pattern = safeTrimTrailingSeparator(pattern);
        let foundGlob = false;
        const searchSegments = this.segments.map((x2) => _Pattern.getLiteral(x2)).filter((x2) => !foundGlob && !(foundGlob = x2 === ""));
        this.searchPath = new Path(searchSegments).toString();
        this.rootRegExp = new RegExp(_Pattern.regExpEscape(searchSegments[0]), IS_WINDOWS4 ? "i" : "");
        this.isImplicitPattern = isImplicitPattern;
        const minimatchOptions = {
          dot: true,
          nobrace: true,
          nocase: IS_WINDOWS4,
          nocomment: true,
          noext: true,
          nonegate: true
        };
        pattern = IS_WINDOWS4 ? pattern.replace(/\\/g, "/") : pattern;
        this.minimatch = new Minimatch(pattern, minimatchOptions);
      }
      /**
       * Matches the pattern against the specified path
       */
      match(itemPath) {
        if (this.segments[this.segments.length - 1] === "**") {
          itemPath = normalizeSeparators(itemPath);
          if (!itemPath.endsWith(path8.sep) && this.isImplicitPattern === false) {
            itemPath = `${itemPath}${path8.sep}`;
          }
        } else {
          itemPath = safeTrimTrailingSeparator(itemPath);
        }
        if (this.minimatch.match(itemPath)) {
          return this.trailingSeparator ? MatchKind.Directory : MatchKind.All;
        }
        return MatchKind.None;
      }
      /**
       * Indicates whether the pattern may match descendants of the specified path
       */
      partialMatch(itemPath) {
        itemPath = safeTrimTrailingSeparator(itemPath);
        if (dirname2(itemPath) === itemPath) {
          return this.rootRegExp.test(itemPath);
        }
        return this.minimatch.matchOne(itemPath.split(IS_WINDOWS4 ? /\\+/ : /\/+/), this.minimatch.set[0], true);
      }
      /**
       * Escapes glob patterns within a path
       */
      static globEscape(s) {
        return (IS_WINDOWS4 ? s : s.replace(/\\/g, "\\\\")).replace(/(\[)(?=[^/]+\])/g, "[[]").replace(/\?/g, "[?]").replace(/\*/g, "[*]");
      }
      /**
       * Normalizes slashes and ensures absolute root
       */
      static fixupPattern(pattern, homedir4) {
        (0, import_assert3.default)(pattern, "pattern cannot be empty");
        const literalSegments = new Path(pattern).segments.map((x2) => _Pattern.getLiteral(x2));
        (0, import_assert3.default)(literalSegments.every((x2, i2) => (x2 !== "." || i2 === 0) && x2 !== ".."), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
        (0, import_assert3.default)(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
        pattern = normalizeSeparators(pattern);
        if (pattern === "." || pattern.startsWith(`.${path8.sep}`)) {
          pattern = _Pattern.globEscape(process.cwd()) + pattern.substr(1);
        } else if (pattern === "~" || pattern.startsWith(`~${path8.sep}`)) {
          homedir4 = homedir4 || os4.homedir();
          (0, import_assert3.default)(homedir4, "Unable to determine HOME directory");
          (0, import_assert3.default)(hasAbsoluteRoot(homedir4), `Expected HOME directory to be a rooted path. Actual '${homedir4}'`);
          pattern = _Pattern.globEscape(homedir4) + pattern.substr(1);
        } else if (IS_WINDOWS4 && (pattern.match(/^[A-Z]:$/i) || pattern.match(/^[A-Z]:[^\\]/i))) {
          let root = ensureAbsoluteRoot("C:\\dummy-root", pattern.substr(0, 2));
          if (pattern.length > 2 && !root.endsWith("\\")) {
            root += "\\";
          }
          pattern = _Pattern.globEscape(root) + pattern.substr(2);
        } else if (IS_WINDOWS4 && (pattern === "\\" || pattern.match(/^\\[^\\]/))) {
          let root = ensureAbsoluteRoot("C:\\dummy-root", "\\");
          if (!root.endsWith("\\")) {
            root += "\\";
          }
          pattern = _Pattern.globEscape(root) + pattern.substr(1);
        } else {
          pattern = ensureAbsoluteRoot(_Pattern.globEscape(process.cwd()), pattern);
        }
        return normalizeSeparators(pattern);
      }
      /**
       * Attempts to unescape a pattern segment to create a literal path segment.
       * Otherwise returns empty string.
       */
      static getLiteral(segment) {
        let literal2 = "";
        for (let i2 = 0; i2 < segment.length; i2++) {
          const c = segment[i2];
          if (c === "\\" && !IS_WINDOWS4 && i2 + 1 < segment.length) {
            literal2 += segment[++i2];
            continue;
          } else if (c === "*" || c === "?") {
            return "";
          } else if (c === "[" && i2 + 1 < segment.length) {
            let set2 = "";
            let closed = -1;
            for (let i22 = i2 + 1; i22 < segment.length; i22++) {
              const c2 = segment[i22];
              if (c2 === "\\" && !IS_WINDOWS4 && i22 + 1 < segment.length) {
                set2 += segment[++i22];
                continue;
              } else if (c2 === "]") {
                closed = i22;
                break;
              } else {
                set2 += c2;
              }
            }
            if (closed >= 0) {
              if (set2.length > 1) {
                return "";
              }
              if (set2) {
                literal2 += set2;
                i2 = closed;
                continue;
              }
            }
          }
          literal2 += c;
        }
        return literal2;
      }
      /**
       * Escapes regexp special characters
       * https://javascript.info/regexp-escaping
       */
      static regExpEscape(s) {
        return s.replace(/[[\\^$.|?*+()]/g, "\\$&");
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-search-state.js
var SearchState;
var init_internal_search_state = __esm({
  "node_modules/@actions/glob/lib/internal-search-state.js"() {
    SearchState = class {
      constructor(path61, level) {
        this.path = path61;
        this.level = level;
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-globber.js
var fs2, path9, __awaiter2, __asyncValues, __await, __asyncGenerator, IS_WINDOWS5, DefaultGlobber;
var init_internal_globber = __esm({
  "node_modules/@actions/glob/lib/internal-globber.js"() {
    init_core();
    fs2 = __toESM(require("fs"), 1);
    init_internal_glob_options_helper();
    path9 = __toESM(require("path"), 1);
    init_internal_pattern_helper();
    init_internal_match_kind();
    init_internal_pattern();
    init_internal_search_state();
    __awaiter2 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve2) {
          resolve2(value);
        });
      }
      return new (P || (P = Promise))(function(resolve2, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    __asyncValues = function(o) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var m = o[Symbol.asyncIterator], i2;
      return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i2 = {}, verb("next"), verb("throw"), verb("return"), i2[Symbol.asyncIterator] = function() {
        return this;
      }, i2);
      function verb(n) {
        i2[n] = o[n] && function(v) {
          return new Promise(function(resolve2, reject) {
            v = o[n](v), settle2(resolve2, reject, v.done, v.value);
          });
        };
      }
      function settle2(resolve2, reject, d, v) {
        Promise.resolve(v).then(function(v2) {
          resolve2({ value: v2, done: d });
        }, reject);
      }
    };
    __await = function(v) {
      return this instanceof __await ? (this.v = v, this) : new __await(v);
    };
    __asyncGenerator = function(thisArg, _arguments, generator) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var g = generator.apply(thisArg, _arguments || []), i2, q = [];
      return i2 = Object.create((typeof AsyncIterator === "function" ? AsyncIterator : Object).prototype), verb("next"), verb("throw"), verb("return", awaitReturn), i2[Symbol.asyncIterator] = function() {
        return this;
      }, i2;
      function awaitReturn(f) {
        return function(v) {
          return Promise.resolve(v).then(f, reject);
        };
      }
      function verb(n, f) {
        if (g[n]) {
          i2[n] = function(v) {
            return new Promise(function(a, b) {
              q.push([n, v, a, b]) > 1 || resume(n, v);
            });
          };
          if (f) i2[n] = f(i2[n]);
        }
      }
      function resume(n, v) {
        try {
          step(g[n](v));
        } catch (e) {
          settle2(q[0][3], e);
        }
      }
      function step(r) {
        r.value instanceof __await ? Promise.resolve(r.value.v).then(fulfill, reject) : settle2(q[0][2], r);
      }
      function fulfill(value) {
        resume("next", value);
      }
      function reject(value) {
        resume("throw", value);
      }
      function settle2(f, v) {
        if (f(v), q.shift(), q.length) resume(q[0][0], q[0][1]);
      }
    };
    IS_WINDOWS5 = process.platform === "win32";
    DefaultGlobber = class _DefaultGlobber {
      constructor(options) {
        this.patterns = [];
        this.searchPaths = [];
        this.options = getOptions(options);
      }
      getSearchPaths() {
        return this.searchPaths.slice();
      }
      glob() {
        return __awaiter2(this, void 0, void 0, function* () {
          var _a3, e_1, _b2, _c;
          const result = [];
          try {
            for (var _d = true, _e = __asyncValues(this.globGenerator()), _f; _f = yield _e.next(), _a3 = _f.done, !_a3; _d = true) {
              _c = _f.value;
              _d = false;
              const itemPath = _c;
              result.push(itemPath);
            }
          } catch (e_1_1) {
            e_1 = { error: e_1_1 };
          } finally {
            try {
              if (!_d && !_a3 && (_b2 = _e.return)) yield _b2.call(_e);
            } finally {
              if (e_1) throw e_1.error;
            }
          }
          return result;
        });
      }
      globGenerator() {
        return __asyncGenerator(this, arguments, function* globGenerator_1() {
          const options = getOptions(this.options);
          const patterns = [];
          for (const pattern of this.patterns) {
            patterns.push(pattern);
            if (options.implicitDescendants && (pattern.trailingSeparator || pattern.segments[pattern.segments.length - 1] !== "**")) {
              patterns.push(new Pattern(pattern.negate, true, pattern.segments.concat("**")));
            }
          }
          const stack = [];
          for (const searchPath of getSearchPaths(patterns)) {
            debug2(`Search path '${searchPath}'`);
            try {
              yield __await(fs2.promises.lstat(searchPath));
            } catch (err2) {
              if (err2.code === "ENOENT") {
                continue;
              }
              throw err2;
            }
            stack.unshift(new SearchState(searchPath, 1));
          }
          const traversalChain = [];
          while (stack.length) {
            const item = stack.pop();
            const match3 = match(patterns, item.path);
            const partialMatch2 = !!match3 || partialMatch(patterns, item.path);
            if (!match3 && !partialMatch2) {
              continue;
            }
            const stats = yield __await(
              _DefaultGlobber.stat(item, options, traversalChain)
              // Broken symlink, or symlink cycle detected, or no longer exists
            );
            if (!stats) {
              continue;
            }
            if (options.excludeHiddenFiles && path9.basename(item.path).match(/^\./)) {
              continue;
            }
            if (stats.isDirectory()) {
              if (match3 & MatchKind.Directory && options.matchDirectories) {
                yield yield __await(item.path);
              } else if (!partialMatch2) {
                continue;
              }
              const childLevel = item.level + 1;
              const childItems = (yield __await(fs2.promises.readdir(item.path))).map((x2) => new SearchState(path9.join(item.path, x2), childLevel));
              stack.push(...childItems.reverse());
            } else if (match3 & MatchKind.File) {
              yield yield __await(item.path);
            }
          }
        });
      }
      /**
       * Constructs a DefaultGlobber
       */
      static create(patterns, options) {
        return __awaiter2(this, void 0, void 0, function* () {
          const result = new _DefaultGlobber(options);
          if (IS_WINDOWS5) {
            patterns = patterns.replace(/\r\n/g, "\n");
            patterns = patterns.replace(/\r/g, "\n");
          }
          const lines = patterns.split("\n").map((x2) => x2.trim());
          for (const line of lines) {
            if (!line || line.startsWith("#")) {
              continue;
            } else {
              result.patterns.push(new Pattern(line));
            }
          }
          result.searchPaths.push(...getSearchPaths(result.patterns));
          return result;
        });
      }
      static stat(item, options, traversalChain) {
        return __awaiter2(this, void 0, void 0, function* () {
          let stats;
          if (options.followSymbolicLinks) {
            try {
              stats = yield fs2.promises.stat(item.path);
            } catch (err2) {
              if (err2.code === "ENOENT") {
                if (options.omitBrokenSymbolicLinks) {
                  debug2(`Broken symlink '${item.path}'`);
                  return void 0;
                }
                throw new Error(`No information found for the path '${item.path}'. This may indicate a broken symbolic link.`);
              }
              throw err2;
            }
          } else {
            stats = yield fs2.promises.lstat(item.path);
          }
          if (stats.isDirectory() && options.followSymbolicLinks) {
            const realPath = yield fs2.promises.realpath(item.path);
            while (traversalChain.length >= item.level) {
              traversalChain.pop();
            }
            if (traversalChain.some((x2) => x2 === realPath)) {
              debug2(`Symlink cycle detected for path '${item.path}' and realpath '${realPath}'`);
              return void 0;
            }
            traversalChain.push(realPath);
          }
          return stats;
        });
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-hash-files.js
function hashFiles(globber_1, currentWorkspace_1) {
  return __awaiter3(this, arguments, void 0, function* (globber, currentWorkspace, verbose = false) {
    var _a3, e_1, _b2, _c;
    var _d;
    const writeDelegate = verbose ? info2 : debug2;
    let hasMatch = false;
    const githubWorkspace = currentWorkspace ? currentWorkspace : (_d = process.env["GITHUB_WORKSPACE"]) !== null && _d !== void 0 ? _d : process.cwd();
    const result = crypto2.createHash("sha256");
    let count = 0;
    try {
      for (var _e = true, _f = __asyncValues2(globber.globGenerator()), _g; _g = yield _f.next(), _a3 = _g.done, !_a3; _e = true) {
        _c = _g.value;
        _e = false;
        const file = _c;
        writeDelegate(file);
        if (!file.startsWith(`${githubWorkspace}${path10.sep}`)) {
          writeDelegate(`Ignore '${file}' since it is not under GITHUB_WORKSPACE.`);
          continue;
        }
        if (fs3.statSync(file).isDirectory()) {
          writeDelegate(`Skip directory '${file}'.`);
          continue;
        }
        const hash2 = crypto2.createHash("sha256");
        const pipeline3 = util.promisify(stream.pipeline);
        yield pipeline3(fs3.createReadStream(file), hash2);
        result.write(hash2.digest());
        count++;
        if (!hasMatch) {
          hasMatch = true;
        }
      }
    } catch (e_1_1) {
      e_1 = { error: e_1_1 };
    } finally {
      try {
        if (!_e && !_a3 && (_b2 = _f.return)) yield _b2.call(_f);
      } finally {
        if (e_1) throw e_1.error;
      }
    }
    result.end();
    if (hasMatch) {
      writeDelegate(`Found ${count} files to hash.`);
      return result.digest("hex");
    } else {
      writeDelegate(`No matches found for glob`);
      return "";
    }
  });
}
var crypto2, fs3, stream, util, path10, __awaiter3, __asyncValues2;
var init_internal_hash_files = __esm({
  "node_modules/@actions/glob/lib/internal-hash-files.js"() {
    crypto2 = __toESM(require("crypto"), 1);
    init_core();
    fs3 = __toESM(require("fs"), 1);
    stream = __toESM(require("stream"), 1);
    util = __toESM(require("util"), 1);
    path10 = __toESM(require("path"), 1);
    __awaiter3 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve2) {
          resolve2(value);
        });
      }
      return new (P || (P = Promise))(function(resolve2, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    __asyncValues2 = function(o) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var m = o[Symbol.asyncIterator], i2;
      return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i2 = {}, verb("next"), verb("throw"), verb("return"), i2[Symbol.asyncIterator] = function() {
        return this;
      }, i2);
      function verb(n) {
        i2[n] = o[n] && function(v) {
          return new Promise(function(resolve2, reject) {
            v = o[n](v), settle2(resolve2, reject, v.done, v.value);
          });
        };
      }
      function settle2(resolve2, reject, d, v) {
        Promise.resolve(v).then(function(v2) {
          resolve2({ value: v2, done: d });
        }, reject);
      }
    };
  }
});

// node_modules/@actions/glob/lib/glob.js
var glob_exports = {};
__export(glob_exports, {
  create: () => create,
  hashFiles: () => hashFiles2
});
function create(patterns, options) {
  return __awaiter4(this, void 0, void 0, function* () {
    return yield DefaultGlobber.create(patterns, options);
  });
}
function hashFiles2(patterns_1) {
  return __awaiter4(this, arguments, void 0, function* (patterns, currentWorkspace = "", options, verbose = false) {
    let followSymbolicLinks = true;
    if (options && typeof options.followSymbolicLinks === "boolean") {
      followSymbolicLinks = options.followSymbolicLinks;
    }
    const globber = yield create(patterns, { followSymbolicLinks });
    return hashFiles(globber, currentWorkspace, verbose);
  });
}
var __awaiter4;
var init_glob = __esm({
  "node_modules/@actions/glob/lib/glob.js"() {
    init_internal_globber();
    init_internal_hash_files();
    __awaiter4 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve2) {
          resolve2(value);
        });
      }
      return new (P || (P = Promise))(function(resolve2, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
  }
});

// src/shared/glob.ts
function isGlob(text3) {
  return /[*?[]/.test(text3);
}
function anchor(base, pattern) {
  if (pattern.startsWith("!")) return `!${anchor(base, pattern.slice(1))}`;
  if (import_node_path5.default.isAbsolute(pattern)) return pattern;
  const [, dots = "", rest = ""] = /^((?:\.\.?[\\/])*)(.*)$/s.exec(pattern) ?? [];
  const literal2 = import_node_path5.default.resolve(base, dots).replaceAll(import_node_path5.default.sep, "/");
  return `${literal2.replace(/\\/g, "\\\\").replace(/[*?[]/g, "[$&]")}/${rest}`;
}
async function glob(base, patterns, options = {}) {
  const { create: create3 } = await Promise.resolve().then(() => (init_glob(), glob_exports));
  const globber = await create3(patterns.map((pattern) => anchor(base, pattern)).join("\n"), {
    implicitDescendants: false,
    matchDirectories: false,
    ...options
  });
  return (await globber.glob()).sort(byCodeUnit);
}
var import_node_path5;
var init_glob2 = __esm({
  "src/shared/glob.ts"() {
    "use strict";
    import_node_path5 = __toESM(require("node:path"), 1);
    init_files();
  }
});

// src/shared/formats/text.ts
function detect(bytes) {
  const [first2, second] = bytes;
  if (first2 === 255 && second === 254) return "utf-16le";
  if (first2 === 254 && second === 255) return "utf-16be";
  if (first2 && second === 0) return "utf-16le";
  if (first2 === 0 && second) return "utf-16be";
  return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "latin1";
}
function decodeText(bytes) {
  const encoding = detect(bytes);
  const text3 = encoding === "utf-16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf-16le") : bytes.toString(encoding);
  const bom = text3.startsWith("\uFEFF");
  return { text: bom ? text3.slice(1) : text3, encoding, bom };
}
function encodeText({ text: text3, encoding, bom }) {
  const marked = bom ? `\uFEFF${text3}` : text3;
  return encoding === "utf-16be" ? Buffer.from(marked, "utf-16le").swap16() : Buffer.from(marked, encoding);
}
var import_node_buffer;
var init_text = __esm({
  "src/shared/formats/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
  }
});

// src/shared/formats/read-text.ts
function asUtf8IfValid(line) {
  const bytes = Buffer.from(line, "latin1");
  return (0, import_node_buffer2.isUtf8)(bytes) ? bytes.toString().replace(/^\ufeff/, "") : line;
}
function readText(file, limit = MIB) {
  let bytes;
  try {
    const stats = (0, import_node_fs3.statSync)(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > limit) throw new Error(`it has ${stats.size} bytes, and the limit is ${limit / MIB} MiB`);
    bytes = (0, import_node_fs3.readFileSync)(file);
  } catch (error2) {
    const cause = CAUSES[codeOf(error2) ?? ""] ?? messageOf(error2);
    throw new UsageError(`The file cannot be read: ${cause}.`, { file, remedy: "Correct or remove it." });
  }
  const decoded = decodeText(bytes);
  const text3 = decoded.encoding === "latin1" ? decoded.text.replace(/[^\r\n]+/g, asUtf8IfValid) : decoded.text;
  if (text3.includes("\0")) {
    throw new UsageError("The file holds binary data.", { file, remedy: "Save it as UTF-8 text." });
  }
  return text3.replace(/\r\n?/g, "\n");
}
var import_node_buffer2, import_node_fs3, MIB, CAUSES;
var init_read_text = __esm({
  "src/shared/formats/read-text.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    import_node_fs3 = require("node:fs");
    init_errors();
    init_text();
    MIB = 1024 * 1024;
    CAUSES = {
      ENOENT: "it does not exist, or is a broken link",
      EACCES: "permission is denied",
      ELOOP: "it is a link that leads back to itself"
    };
  }
});

// src/profiles/gradle/groovy/tokens.ts
function operandIsDue(previous) {
  if (!previous || previous.kind === "newline") return true;
  if (previous.kind === "word") return ["return", "case", "in", "assert"].includes(previous.text);
  return previous.kind === "operator" && previous.text !== "++" && previous.text !== "--";
}
function tokenize(text3, file) {
  return new Tokenizer(text3, file).sequence();
}
function spelling(token) {
  return token && "text" in token ? token.text : "";
}
function* sequences(tokens) {
  yield tokens;
  for (const token of tokens) if ("tokens" in token) yield* sequences(token.tokens);
}
function findWord(tokens, words) {
  for (const sequence of sequences(tokens)) {
    const found = sequence.find((token) => token.kind === "word" && words.includes(token.text));
    if (found) return found;
  }
  return void 0;
}
function splitAt(tokens, separator) {
  const runs = [[]];
  for (const token of tokens) {
    if (spelling(token) === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}
var MAX_NESTING, CLOSERS, ESCAPES, SKIPPED, WORD, NUMBER, OPERATOR, INTERPOLATED_PATH, Tokenizer;
var init_tokens = __esm({
  "src/profiles/gradle/groovy/tokens.ts"() {
    "use strict";
    init_errors();
    MAX_NESTING = 64;
    CLOSERS = { "(": ")", "[": "]", "{": "}" };
    ESCAPES = { n: "\n", t: "	", r: "\r", b: "\b", f: "\f", s: " ", "\n": "" };
    SKIPPED = /(?:[^\S\n]|\\\n)+|\/\/[^\n]*|^#![^\n]*/y;
    WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
    NUMBER = /\d\w*(?:\.\d\w*)?/y;
    OPERATOR = /\?:|\?\.|->|<<|\+\+|--|&&|\|\||==~|=~|[=!<>+*/%&|^?-]=|[\s\S]/y;
    INTERPOLATED_PATH = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*/uy;
    Tokenizer = class {
      #at = 0;
      #line = 1;
      #depth = 0;
      #text;
      #file;
      constructor(text3, file) {
        this.#text = text3;
        this.#file = file;
      }
      /** The tokens up to the bracket that closes `opener`, or up to the end of the text. */
      sequence(opener) {
        const opened = this.#line;
        if (++this.#depth > MAX_NESTING) this.#fail(`Brackets are nested more than ${MAX_NESTING} deep.`);
        const tokens = [];
        while (this.#at < this.#text.length) {
          if (opener && this.#take(CLOSERS[opener])) {
            this.#depth--;
            return tokens;
          }
          const token = this.#token(tokens.at(-1));
          if (token && (token.kind !== "newline" || !opener || opener === "{")) tokens.push(token);
        }
        if (opener) this.#fail(`This "${opener}" is never closed.`, opened);
        return tokens;
      }
      #token(previous) {
        const line = this.#line;
        if (this.#match(SKIPPED)) return void 0;
        if (this.#take("/*")) {
          const end = this.#text.indexOf("*/", this.#at);
          if (end < 0) this.#fail("This comment is never closed.");
          this.#advance(end + 2 - this.#at);
          return void 0;
        }
        if (this.#take("\n")) return { kind: "newline", text: "\n", line };
        for (const quote of ["'''", '"""', "'", '"']) if (this.#take(quote)) return this.#string(quote);
        if (this.#take("$/")) return this.#string("/$");
        if (operandIsDue(previous) && this.#take("/")) return this.#string("/");
        for (const kind of ["(", "[", "{"])
          if (this.#take(kind)) return { kind, tokens: this.sequence(kind), line };
        const word = this.#match(WORD);
        if (word) return { kind: "word", text: word, line };
        const number2 = this.#match(NUMBER);
        if (number2) return { kind: "number", text: number2, line };
        const text3 = this.#match(OPERATOR) ?? "";
        if (")]}".includes(text3)) this.#fail(`This "${text3}" closes nothing that is open.`);
        if ("\u2018\u2019\u201C\u201D".includes(text3)) this.#fail(`${text3} is a typographic quote; Groovy needs ' or ".`);
        return { kind: "operator", text: text3, line };
      }
      #string(closer) {
        const line = this.#line;
        const parts = [];
        let text3 = "";
        while (!this.#take(closer)) {
          const character = this.#text[this.#at];
          if (character === void 0 || character === "\n" && (closer === '"' || closer === "'")) {
            this.#fail("This string is never closed.", line);
          }
          this.#advance(1);
          const expression = character === "$" && !closer.startsWith("'") ? this.#interpolation() : void 0;
          if (expression) {
            parts.push(text3, expression);
            text3 = "";
          } else if (character === "\\") text3 += this.#escape(closer);
          else if (character === "$" && closer === "/$") text3 += this.#match(/[$/]/y) ?? "$";
          else text3 += character;
        }
        return { kind: "string", parts: [...parts, text3], line };
      }
      #interpolation() {
        if (this.#take("{")) return this.sequence("{");
        const line = this.#line;
        return this.#match(INTERPOLATED_PATH)?.split(/(\.)/).map((text3) => ({ kind: text3 === "." ? "operator" : "word", text: text3, line }));
      }
      #escape(closer) {
        if (closer === "/$") return "\\";
        if (closer === "/") return this.#take("/") ? "/" : "\\";
        const unicode = this.#match(/u[\da-fA-F]{4}/y);
        if (unicode) return String.fromCharCode(Number.parseInt(unicode.slice(1), 16));
        const octal = this.#match(/[0-3][0-7]{2}|[0-7]{1,2}/y);
        if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
        const character = this.#match(/[\s\S]/y) ?? "";
        return ESCAPES[character] ?? (`\\'"$`.includes(character) ? character : `\\${character}`);
      }
      #advance(count) {
        for (const end = this.#at + count; this.#at < end; this.#at++) if (this.#text[this.#at] === "\n") this.#line++;
      }
      #take(text3) {
        const found = this.#text.startsWith(text3, this.#at);
        if (found) this.#advance(text3.length);
        return found;
      }
      #match(pattern) {
        pattern.lastIndex = this.#at;
        const found = pattern.exec(this.#text)?.[0];
        if (found) this.#advance(found.length);
        return found;
      }
      #fail(message, line = this.#line) {
        throw new UsageError(message, { file: this.#file, line, remedy: "Correct the Groovy syntax." });
      }
    };
  }
});

// src/profiles/gradle/groovy/statements.ts
function continues(tokens, next) {
  const last = tokens.at(-1);
  if (!last) return false;
  if (last.kind === "operator") return !["++", "--", "*", ">"].includes(last.text);
  if (spelling(last) === "else" || last.kind === "(" && HEADERS.includes(spelling(tokens.at(-2)))) return true;
  return next?.kind === "{" || CONTINUATIONS.includes(spelling(next));
}
function literalName(token) {
  if (token?.kind === "word") return token.text;
  const [only, ...more] = token?.kind === "string" ? token.parts : [];
  return typeof only === "string" && more.length === 0 ? only : void 0;
}
function leadingPath(tokens) {
  const path61 = [];
  let at = -1;
  do {
    const name3 = literalName(tokens[at + 1]);
    if (name3 === void 0) break;
    path61.push(name3);
    at += 2;
  } while (spelling(tokens[at]) === "." && path61.length < MAX_NESTING);
  return { path: path61, rest: tokens.slice(Math.max(at, 0)) };
}
function classify(tokens) {
  const base = { line: tokens[0]?.line ?? 0, tokens };
  const equals = tokens.findIndex((token) => spelling(token) === "=");
  const target = tokens.slice(0, Math.max(equals, 0));
  if (equals > 1 && target.every((token) => token.kind === "word")) {
    return {
      ...base,
      kind: "assignment",
      path: [spelling(target.at(-1))],
      declared: true,
      args: tokens.slice(equals + 1)
    };
  }
  const { path: path61, rest } = leadingPath(tokens);
  const [first2] = rest;
  const isKeyword = [...KEYWORDS, ...MODIFIERS, ...TYPE_KEYWORDS].includes(spelling(tokens[0]));
  if (!first2 || path61.length === 0 || isKeyword) return { ...base, kind: "other" };
  if (spelling(first2) === "=") return { ...base, kind: "assignment", path: path61, declared: false, args: rest.slice(1) };
  if (first2.kind === "operator" || first2.kind === "[") return { ...base, kind: "other" };
  const last = rest.at(-1);
  const closure = last?.kind === "{" ? last.tokens : void 0;
  const args = closure ? rest.slice(0, -1) : rest;
  if (first2.kind !== "(") return { ...base, kind: "call", path: path61, args, closure };
  if (args.length > 1) return { ...base, kind: "other" };
  const inner = first2.tokens.at(-1);
  return inner?.kind === "{" && !closure ? { ...base, kind: "call", path: path61, args: first2.tokens.slice(0, -1), closure: inner.tokens } : { ...base, kind: "call", path: path61, args: first2.tokens, closure };
}
function parseStatements(tokens) {
  const compact = tokens.filter((token, index) => token.kind !== "newline" || tokens[index + 1]?.kind !== "newline");
  const statements = [];
  let current = [];
  for (const [index, token] of compact.entries()) {
    const separator = token.kind === "newline" || spelling(token) === ";";
    if (!separator) current.push(token);
    else if (current.length > 0 && !(token.kind === "newline" && continues(current, compact[index + 1]))) {
      statements.push(classify(current));
      current = [];
    }
  }
  return current.length > 0 ? [...statements, classify(current)] : statements;
}
function headOf(statement) {
  return statement.kind === "other" ? "" : statement.path[0] ?? "";
}
function bodyOf(statement) {
  if (statement.kind === "other") return void 0;
  if (statement.path.length > 1) return [{ ...statement, path: statement.path.slice(1) }];
  return statement.kind === "call" && statement.closure && statement.args.length === 0 ? parseStatements(statement.closure) : void 0;
}
var HEADERS, KEYWORDS, MODIFIERS, TYPE_KEYWORDS, CONTINUATIONS;
var init_statements = __esm({
  "src/profiles/gradle/groovy/statements.ts"() {
    "use strict";
    init_tokens();
    HEADERS = ["if", "for", "while"];
    KEYWORDS = [...HEADERS, ..."switch try do return throw assert import class def final static new var".split(" ")];
    MODIFIERS = ["public", "protected", "private", "abstract", "strictfp"];
    TYPE_KEYWORDS = ["interface", "enum", "trait"];
    CONTINUATIONS = [".", "?.", "?:", "?", ":", "&&", "||", "else", "catch", "finally"];
  }
});

// src/profiles/gradle/groovy/values.ts
function textValue(text3, more = {}) {
  return { type: "text", text: text3, secrets: [], unset: [], ...more };
}
function unknown(reason) {
  return { type: "unknown", reason };
}
function booleanValue(value) {
  return textValue(String(value), { falsy: !value });
}
function isTruthy(value) {
  if (value.type === "text") return !value.falsy && value.text !== "";
  if (value.type === "list") return value.items.length > 0;
  return value.type === "map" ? value.entries.size > 0 : value.type !== "null";
}
function whyNotText(value) {
  if (value.type === "unknown") return value.reason;
  return value.type === "null" ? "a value that it uses is not set" : "it is not text";
}
function concatenate(values) {
  const texts2 = [];
  let length = 0;
  for (const value of values) {
    if (value.type !== "text") return unknown(whyNotText(value));
    length += value.text.length;
    if (length > MAX_TEXT) return unknown(`it is longer than ${MAX_TEXT} characters`);
    texts2.push(value);
  }
  return textValue(texts2.map(({ text: text3 }) => text3).join(""), {
    secrets: [...new Set(texts2.flatMap(({ secrets }) => secrets))],
    unset: [...new Set(texts2.flatMap(({ unset }) => unset))]
  });
}
function spread(values) {
  return values.flatMap((value) => value.type === "list" ? value.items : [value]);
}
var MAX_TEXT;
var init_values = __esm({
  "src/profiles/gradle/groovy/values.ts"() {
    "use strict";
    MAX_TEXT = 64 * 1024;
  }
});

// src/profiles/gradle/groovy/evaluate.ts
function primary(token, scope) {
  switch (token?.kind) {
    case "string":
      return concatenate(
        token.parts.map((part) => typeof part === "string" ? textValue(part) : evaluate(part, scope))
      );
    case "number":
      return textValue(token.text, { numeric: true, falsy: Number(token.text) === 0 });
    case "word":
      return scope.lookUp(token.text);
    case "(":
      return evaluate(token.tokens, scope);
    case "[": {
      const items = evaluateArguments(token.tokens, scope);
      return spelling(token.tokens[1]) === ":" && items[0] ? items[0] : { type: "list", items };
    }
    default:
      return NEEDS_GROOVY;
  }
}
function chain(tokens, scope) {
  const [first2, second] = tokens;
  if (spelling(first2) === "-" && second?.kind === "number" && tokens.length === 2) {
    return textValue(`-${second.text}`, { numeric: true });
  }
  const called = first2?.kind === "word" && second?.kind === "(";
  let value = called ? scope.call(scope.lookUp("project"), first2.text, evaluateArguments(second.tokens, scope)) : primary(first2, scope);
  for (let at = called ? 2 : 1; at < tokens.length; ) {
    const [token, name3, args] = tokens.slice(at, at + 3);
    if (token?.kind === "[") {
      const index = evaluate(token.tokens, scope);
      value = index.type === "text" ? scope.member(value, index.text) : unknown(whyNotText(index));
      at += 1;
    } else if (![".", "?."].includes(spelling(token)) || name3?.kind !== "word") {
      return NEEDS_GROOVY;
    } else if (args?.kind === "(") {
      value = scope.call(value, name3.text, evaluateArguments(args.tokens, scope));
      at += 3;
    } else {
      value = scope.member(value, name3.text);
      at += 2;
    }
  }
  return value;
}
function sum(tokens, scope) {
  const operands = splitAt(tokens, "+").map((operand) => chain(operand, scope));
  const [first2 = NEEDS_GROOVY] = operands;
  if (operands.length < 2) return first2;
  return first2.type === "text" && first2.numeric ? NEEDS_GROOVY : concatenate(operands);
}
function evaluate(source, scope) {
  let tokens = source.filter((token) => token.kind !== "newline");
  for (let step = 0; step < MAX_NESTING; step++) {
    const at = tokens.findIndex((token) => ["?", "?:"].includes(spelling(token)));
    if (at < 0) return sum(tokens, scope);
    const condition = sum(tokens.slice(0, at), scope);
    if (condition.type === "unknown") return condition;
    const rest = tokens.slice(at + 1);
    if (spelling(tokens[at]) === "?:") {
      if (isTruthy(condition)) return condition;
      tokens = rest;
    } else {
      const colon = rest.findIndex((token) => ["?", ":"].includes(spelling(token)));
      if (spelling(rest[colon]) !== ":") break;
      tokens = isTruthy(condition) ? rest.slice(0, colon) : rest.slice(colon + 1);
    }
  }
  return NEEDS_GROOVY;
}
function evaluateArguments(tokens, scope) {
  const entries = /* @__PURE__ */ new Map();
  const values = [];
  for (const argument of splitAt(tokens, ",")) {
    const [name3] = argument;
    if (spelling(argument[1]) === ":") {
      const key2 = name3?.kind === "word" ? textValue(name3.text) : primary(name3, scope);
      if (key2.type !== "text") return [unknown(whyNotText(key2))];
      entries.set(key2.text, evaluate(argument.slice(2), scope));
    } else values.push(evaluate(argument, scope));
  }
  return entries.size > 0 ? [{ type: "map", entries }, ...values] : values;
}
function forgetChanged(statement, scope) {
  const changed = (name3) => scope.variables.set(name3, unknown(`"${name3}" is set by the code at line ${statement.line}`));
  for (const tokens of sequences(statement.tokens)) {
    for (const [index, token] of tokens.entries()) {
      if (token.kind !== "word") continue;
      const next = tokens[index + 1];
      const type = scope.variables.get(token.text)?.type;
      const assigned = /^(?:[-+*/?]?=|<<|\+\+|--)$/.test(spelling(next));
      if (assigned || (type === "list" || type === "map") && (spelling(next) === "." || next?.kind === "[")) {
        changed(token.text);
      }
      const [key2] = next && "tokens" in next && ["ext", "set", "setProperty"].includes(token.text) ? next.tokens : [];
      if (key2?.kind === "string" && typeof key2.parts[0] === "string") changed(key2.parts[0]);
    }
  }
}
function assign(statement, scope) {
  const body = ["ext", "project", "rootProject"].includes(headOf(statement)) ? bodyOf(statement) : void 0;
  if (body) {
    if (headOf(statement) !== "ext") return body.every((inner) => assign(inner, scope));
    for (const inner of body) if (!assign(inner, scope)) forgetChanged(inner, scope);
    return true;
  }
  if (statement.kind !== "assignment" || statement.path.length > 1) return false;
  scope.variables.set(headOf(statement), evaluate(statement.args, scope));
  return true;
}
var NEEDS_GROOVY;
var init_evaluate = __esm({
  "src/profiles/gradle/groovy/evaluate.ts"() {
    "use strict";
    init_statements();
    init_tokens();
    init_values();
    NEEDS_GROOVY = unknown("the expression needs Groovy to run");
  }
});

// src/profiles/variables.ts
function unsetProblem(name3, where) {
  return {
    severity: "error",
    message: `The environment variable ${name3} is not set.`,
    remedy: 'Set it (the reusable workflow takes it in its "env" secret), or give it a default in the profile.',
    ...where
  };
}
function expandEnv(text3, env, profile, where) {
  return text3.replace(ENV_REFERENCE, (reference, escaped, name3, fallback) => {
    if (escaped) return reference.slice(1);
    const value = Object.hasOwn(env, name3) ? env[name3] : void 0;
    if (value) profile.secrets.push(value);
    const result = value || (fallback ?? value);
    if (result === void 0) profile.unset.push(unsetProblem(name3, where()));
    return result ?? reference;
  });
}
function referencedValues(text3, env) {
  const found = { secrets: [], unset: [] };
  expandEnv(text3, env, found, () => ({}));
  return found.secrets;
}
var ENV_REFERENCE;
var init_variables = __esm({
  "src/profiles/variables.ts"() {
    "use strict";
    ENV_REFERENCE = /(\$?)\$\{env\.(\w+)(?::-([^}]{0,4096}))?\}/g;
  }
});

// src/artifacts/coordinates.ts
function formatDependency({ group: group2, artifact, version, classifier, extension }) {
  return `${group2}:${artifact}:${version}${classifier ? `:${classifier}` : ""}${extension ? `@${extension}` : ""}`;
}
function isSafeSegment(part) {
  return /^[\w+~-][\w.+~-]*$/.test(part) && !part.includes("..");
}
function requireDependency(text3, where = {}) {
  const match3 = /^([^:@]*):([^:@]+)(?::([^:@]*))?(?::([^:@]+))?(?:@(\w+))?$/.exec(text3.trim());
  const [, group2 = "", artifact = "", version = "", classifier, extension] = match3 ?? [];
  const names = [group2 || "none", artifact, classifier ?? "none"];
  const versionFits = version === "" ? group2 === "" : !/[/\\]|\.\./.test(version);
  if (!versionFits || !names.every((name3) => isSafeSegment(name3) || name3.includes("${env."))) {
    throw new UsageError(`"${text3}" is not a Maven coordinate.`, {
      ...where,
      remedy: "Write group:artifact:version, such as org.postgresql:postgresql:42.7.4."
    });
  }
  return { group: group2, artifact, version, ...classifier && { classifier }, ...extension && { extension } };
}
function parseRepository(text3, base, where = {}) {
  if (/^(maven)?central(\(\))?$/i.test(text3)) return { kind: "central" };
  if (/^(maven)?local(\(\))?$/i.test(text3)) return { kind: "local" };
  const [, id, address = ""] = /^(?:([\w.-]+)(?:=|::))?(.*)$/s.exec(text3) ?? [];
  const isUrl = /^[a-z][a-z\d+.-]+:/i.test(address);
  const url = isUrl ? URL.parse(address) : (0, import_node_url.pathToFileURL)(import_node_path6.default.resolve(base, address));
  if (!url || !["http:", "https:", "file:"].includes(url.protocol)) {
    throw new UsageError(`"${address.replace(/\/\/.*@/, "//")}" is not a repository that db-matrix can read.`, {
      ...where,
      remedy: 'Give an http, https or file URL, a directory, "central" or "local".'
    });
  }
  const credentials = url.username && { username: (0, import_node_querystring.unescape)(url.username), password: (0, import_node_querystring.unescape)(url.password) };
  url.username = "";
  url.password = "";
  return { kind: "maven", url: url.href.replace(/\/$/, ""), ...id && { id }, ...credentials };
}
var import_node_path6, import_node_querystring, import_node_url;
var init_coordinates = __esm({
  "src/artifacts/coordinates.ts"() {
    "use strict";
    import_node_path6 = __toESM(require("node:path"), 1);
    import_node_querystring = require("node:querystring");
    import_node_url = require("node:url");
    init_errors();
  }
});

// src/shared/formats/properties.ts
function unescapeText(text3, file, line) {
  return text3.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escaped) => {
    if (escaped === "u") {
      throw new UsageError('"\\u" must be followed by four hexadecimal digits.', {
        file,
        line,
        remedy: 'Write a backslash as "\\\\".'
      });
    }
    return escaped.length > 1 ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16)) : ESCAPES2[escaped] ?? escaped;
  });
}
function endsInEscape(text3) {
  let count = 0;
  while (text3[text3.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
}
function splitEntry(logical) {
  let end = 0;
  while (end < logical.length && !"=: 	\f".includes(logical.charAt(end))) end += logical[end] === "\\" ? 2 : 1;
  return [logical.slice(0, end), logical.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "")];
}
function parseProperties(text3, file) {
  const entries = [];
  let logical = "";
  let first2 = { line: 0, start: 0 };
  let line = 0;
  for (const match3 of text3.matchAll(/([ \t\f]*)([^\r\n]*)(\r\n|[\r\n]|$)/g)) {
    const [whole, indent = "", content = "", lineEnd = ""] = match3;
    line++;
    if (logical === "") {
      if (content === "" || content.startsWith("#") || content.startsWith("!")) continue;
      first2 = { line, start: match3.index + indent.length };
    }
    const continued = endsInEscape(content);
    logical += continued ? content.slice(0, -1) : content;
    const atEnd = match3.index + whole.length === text3.length;
    if (continued && !(atEnd && lineEnd.length < 2)) continue;
    const [key2, value] = splitEntry(logical);
    entries.push({
      key: unescapeText(key2, file, first2.line),
      value: unescapeText(value, file, first2.line),
      ...first2,
      end: match3.index + indent.length + content.length
    });
    logical = "";
  }
  return entries;
}
function readProperties(text3, file) {
  return Object.fromEntries(parseProperties(text3, file).map(({ key: key2, value }) => [key2, value]));
}
function escapePropertyValue(value) {
  return value.replace(
    /^[ =:]|\\|[^ -~]/g,
    (character) => " =:\\".includes(character) ? `\\${character}` : ESCAPED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function formatProperty(key2, value) {
  const escapedKey = key2.replace(
    /[^\w.-]/g,
    (character) => "#!".includes(character) ? `\\${character}` : escapePropertyValue(character)
  );
  return `${escapedKey}=${escapePropertyValue(value)}`;
}
function formatProperties(properties) {
  return Object.entries(properties).map(([key2, value]) => `${formatProperty(key2, value)}
`).join("");
}
var ESCAPES2, ESCAPED;
var init_properties = __esm({
  "src/shared/formats/properties.ts"() {
    "use strict";
    init_errors();
    ESCAPES2 = { t: "	", n: "\n", r: "\r", f: "\f" };
    ESCAPED = { "	": "\\t", "\n": "\\n", "\r": "\\r", "\f": "\\f" };
  }
});

// node_modules/fastest-levenshtein/esm/mod.js
var peq, myers_32, myers_x, distance;
var init_mod = __esm({
  "node_modules/fastest-levenshtein/esm/mod.js"() {
    peq = new Uint32Array(65536);
    myers_32 = (a, b) => {
      const n = a.length;
      const m = b.length;
      const lst = 1 << n - 1;
      let pv = -1;
      let mv = 0;
      let sc = n;
      let i2 = n;
      while (i2--) {
        peq[a.charCodeAt(i2)] |= 1 << i2;
      }
      for (i2 = 0; i2 < m; i2++) {
        let eq = peq[b.charCodeAt(i2)];
        const xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i2 = n;
      while (i2--) {
        peq[a.charCodeAt(i2)] = 0;
      }
      return sc;
    };
    myers_x = (b, a) => {
      const n = a.length;
      const m = b.length;
      const mhc = [];
      const phc = [];
      const hsize = Math.ceil(n / 32);
      const vsize = Math.ceil(m / 32);
      for (let i2 = 0; i2 < hsize; i2++) {
        phc[i2] = -1;
        mhc[i2] = 0;
      }
      let j = 0;
      for (; j < vsize - 1; j++) {
        let mv2 = 0;
        let pv2 = -1;
        const start4 = j * 32;
        const vlen2 = Math.min(32, m) + start4;
        for (let k = start4; k < vlen2; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (let i2 = 0; i2 < n; i2++) {
          const eq = peq[a.charCodeAt(i2)];
          const pb = phc[i2 / 32 | 0] >>> i2 & 1;
          const mb = mhc[i2 / 32 | 0] >>> i2 & 1;
          const xv = eq | mv2;
          const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
          let ph = mv2 | ~(xh | pv2);
          let mh = pv2 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i2 / 32 | 0] ^= 1 << i2;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i2 / 32 | 0] ^= 1 << i2;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv2 = mh | ~(xv | ph);
          mv2 = ph & xv;
        }
        for (let k = start4; k < vlen2; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      let mv = 0;
      let pv = -1;
      const start3 = j * 32;
      const vlen = Math.min(32, m - start3) + start3;
      for (let k = start3; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      let score = m;
      for (let i2 = 0; i2 < n; i2++) {
        const eq = peq[a.charCodeAt(i2)];
        const pb = phc[i2 / 32 | 0] >>> i2 & 1;
        const mb = mhc[i2 / 32 | 0] >>> i2 & 1;
        const xv = eq | mv;
        const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        let ph = mv | ~(xh | pv);
        let mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i2 / 32 | 0] ^= 1 << i2;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i2 / 32 | 0] ^= 1 << i2;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (let k = start3; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    distance = (a, b) => {
      if (a.length < b.length) {
        const tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
  }
});

// src/shared/suggest.ts
function nearest(typed, known) {
  const wanted = typed.toLowerCase().slice(0, 200);
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  return [...known].map((name3) => ({ name: name3, lower: name3.toLowerCase(), steps: distance(wanted, name3.toLowerCase()) })).filter(({ lower, steps }) => steps <= tolerance || lower.includes(wanted) || wanted.includes(lower)).sort((a, b) => a.steps - b.steps).slice(0, 3).map(({ name: name3 }) => name3);
}
function didYouMean(typed, known) {
  const names = nearest(typed, known).map((name3) => `"${name3}"`);
  return names.length > 0 ? `Did you mean ${names.join(" or ")}?` : void 0;
}
var init_suggest = __esm({
  "src/shared/suggest.ts"() {
    "use strict";
    init_mod();
  }
});

// src/profiles/gradle/groovy/scope.ts
function textsOf(values) {
  const items = spread(values.filter((value) => value !== void 0));
  return items.every((item) => item.type === "text") ? items.map((item) => item.text) : void 0;
}
var import_node_path7, Scope;
var init_scope = __esm({
  "src/profiles/gradle/groovy/scope.ts"() {
    "use strict";
    import_node_path7 = __toESM(require("node:path"), 1);
    init_values();
    Scope = class {
      variables;
      surroundings;
      constructor(surroundings, variables2 = /* @__PURE__ */ new Map()) {
        this.surroundings = surroundings;
        this.variables = variables2;
      }
      lookUp(name3) {
        const { projectDir, rootDir } = this.surroundings;
        if (name3 === "System" || name3 === "project" || name3 === "rootProject" || name3 === "providers") {
          return { type: "builtin", name: name3 };
        }
        if (name3 === "ext" || name3 === "properties") return { type: "builtin", name: "project" };
        if (name3 === "true" || name3 === "false") return booleanValue(name3 === "true");
        if (name3 === "null") return { type: "null" };
        if (name3 === "projectDir" || name3 === "rootDir") return textValue(name3 === "rootDir" ? rootDir : projectDir);
        return this.#property(name3) ?? unknown(`"${name3}" is not set in this file, gradle.properties or the environment`);
      }
      member(target, name3) {
        if (target.type === "unknown") return target;
        if (target.type === "map") return target.entries.get(name3) ?? { type: "null" };
        if (target.type === "list" && /^\d+$/.test(name3)) return target.items[Number(name3)] ?? { type: "null" };
        if (target.type === "builtin") {
          if (target.name === "environment") return this.#variable(name3);
          if (target.name === "System" && name3 === "env") return { type: "builtin", name: "environment" };
          if (target.name === "project") return this.lookUp(name3);
          if (target.name === "rootProject") return this.lookUp(name3 === "projectDir" ? "rootDir" : name3);
        }
        return unknown(`".${name3}" needs Groovy to run`);
      }
      call(target, method, args) {
        const failed = [target, ...args].find((value) => value.type === "unknown");
        if (failed) return failed;
        const [first2, second] = args;
        const name3 = first2?.type === "text" ? first2.text : void 0;
        const receiver = target.type === "builtin" ? target.name.replace("rootProject", "project") : target.type;
        const result = () => {
          switch (`${receiver}.${method}`) {
            case "System.getenv":
              return name3 === void 0 ? { type: "builtin", name: "environment" } : this.#variable(name3);
            case "environment.get":
            case "providers.environmentVariable":
              return name3 === void 0 ? void 0 : this.#variable(name3);
            case "environment.getOrDefault":
              return name3 === void 0 || this.surroundings.env[name3] === void 0 ? second : this.#variable(name3);
            case "System.getProperty":
              return this.surroundings.property(`systemProp.${name3}`) ?? second ?? { type: "null" };
            case "project.findProperty":
            case "providers.gradleProperty":
              return this.#property(name3) ?? { type: "null" };
            case "project.property":
            case "project.getProperty":
              return name3 === void 0 ? void 0 : this.lookUp(name3);
            case "project.hasProperty":
              return this.#property(name3)?.type === "unknown" ? void 0 : booleanValue(!!this.#property(name3));
            case "project.uri":
              return name3 !== void 0 && /^\w{2,}:/.test(name3) ? first2 : this.call(target, "file", args);
            case "project.file":
              return name3 === void 0 ? void 0 : textValue(import_node_path7.default.resolve(this.#directoryOf(target), name3));
            case "project.files":
            case "project.fileTree":
              return this.#files(this.#directoryOf(target), method === "fileTree", args);
            case "text.toString":
            case "text.get":
              return target;
            case "text.trim":
              return target.type === "text" ? { ...target, text: target.text.trim() } : void 0;
            case "text.getOrElse":
            case "text.orElse":
            case "null.getOrElse":
            case "null.orElse":
              return isTruthy(target) ? target : first2;
            default:
              return void 0;
          }
        };
        return result() ?? unknown(target.type === "null" ? whyNotText(target) : `"${method}(\u2026)" needs Groovy to run`);
      }
      #directoryOf(project) {
        const { rootDir, projectDir } = this.surroundings;
        return project.type === "builtin" && project.name === "rootProject" ? rootDir : projectDir;
      }
      #files(base, tree, args) {
        const options = args.find((arg) => arg.type === "map")?.entries;
        const paths = textsOf(options ? [options.get("dir")] : args)?.map((file) => import_node_path7.default.resolve(base, file));
        const includes = textsOf([options?.get("include"), options?.get("includes")]);
        const excludes = textsOf([options?.get("exclude"), options?.get("excludes")]);
        return paths && includes && excludes && { type: "files", paths, ...tree && { tree: { includes, excludes } } };
      }
      #property(name3) {
        return name3 === void 0 ? void 0 : this.variables.get(name3) ?? this.surroundings.property(name3);
      }
      #variable(name3) {
        const value = this.surroundings.env[name3];
        return typeof value === "string" ? textValue(value, { secrets: [value] }) : textValue(`\${env.${name3}}`, { falsy: true, unset: [name3] });
      }
    };
  }
});

// src/profiles/gradle/script.ts
function gradleUserHome(env) {
  return env.GRADLE_USER_HOME || import_node_path8.default.join(userHome(env), ".gradle");
}
function surroundingsOf(root, projectDir, env) {
  const directories = upTo(root, projectDir);
  const isBuildRoot = (directory) => SETTINGS_FILES.some((name3) => kindOf(import_node_path8.default.join(directory, name3)));
  const read = (directory) => {
    const file = import_node_path8.default.join(directory, "gradle.properties");
    return new Map(kindOf(file) ? Object.entries(readProperties(readText(file), file)) : []);
  };
  let files;
  return {
    env,
    projectDir,
    rootDir: directories.find(isBuildRoot) ?? projectDir,
    property(name3) {
      files ??= [gradleUserHome(env), ...directories].map(read);
      const personal = env[`ORG_GRADLE_PROJECT_${name3}`] ?? files[0]?.get(name3);
      if (personal !== void 0) return textValue(personal, { secrets: [personal] });
      const committed = files.find((properties) => properties.has(name3))?.get(name3);
      return committed === void 0 ? void 0 : textValue(committed);
    }
  };
}
function openScript(file, surroundings, text3 = readText(file)) {
  return { file, scope: new Scope(surroundings), statements: parseStatements(tokenize(text3, file)) };
}
function needsGroovy({ file }, line, cause) {
  return new UsageError(`This cannot be known without running Groovy: ${cause}.`, {
    file,
    line,
    remedy: 'Write the value out, or replace this definition by a profile.yml such as: dependencies: ["group:artifact:${env.VERSION:-1.0}"]'
  });
}
function textOf(script, line, value) {
  if (value?.type === "text") return value;
  throw needsGroovy(script, line, value ? whyNotText(value) : "a value is missing");
}
function skipStatement(script, statement, words) {
  const head = headOf(statement);
  const holdsCode = statement.tokens.some((token) => token.kind === "{");
  const hidden = head === "buildscript" ? void 0 : findWord(statement.tokens, [...words, "apply", "evaluate"]);
  if (hidden && (holdsCode || statement.kind !== "assignment" && !HARMLESS.includes(head))) {
    forgetChanged(statement, script.scope);
    const cause = head === "apply" ? '"apply" runs other code' : `"${spelling(hidden)}" depends on the code around it`;
    throw needsGroovy(script, hidden.line, cause);
  }
  if (assign(statement, script.scope)) return;
  forgetChanged(statement, script.scope);
  const declaresMethod = statement.kind === "call" && holdsCode && statement.args[1]?.kind === "(";
  if (statement.kind === "call" && statement.path.length === 1 && !HARMLESS.includes(head) && !declaresMethod) {
    throw new UsageError(`"${head}" is not known here.`, {
      file: script.file,
      line: statement.line,
      remedy: didYouMean(head, words) ?? `Use ${words.join(", ")}; or replace this definition by a profile.yml.`
    });
  }
}
var import_node_path8, SETTINGS_FILES, GRADLE_FILES, HARMLESS;
var init_script = __esm({
  "src/profiles/gradle/script.ts"() {
    "use strict";
    import_node_path8 = __toESM(require("node:path"), 1);
    init_errors();
    init_files();
    init_properties();
    init_read_text();
    init_suggest();
    init_tools();
    init_evaluate();
    init_scope();
    init_statements();
    init_tokens();
    init_values();
    SETTINGS_FILES = ["settings.gradle", "settings.gradle.kts"];
    GRADLE_FILES = ["build.gradle", "build.gradle.kts", ...SETTINGS_FILES];
    HARMLESS = ["println", "print", "printf", "logger", "buildscript", "plugins", "System"];
  }
});

// src/profiles/rules.ts
function isSafeName(name3) {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name3) && !name3.endsWith(".") && !RESERVED.test(name3);
}
function nameProblems({ name: name3, origin }) {
  if (isSafeName(name3)) return [];
  return [
    {
      severity: "error",
      message: `${JSON.stringify(name3)} cannot be a profile's name.`,
      remedy: 'Use up to 64 letters, digits, "_", ".", "+" and "-", start with a letter, digit or "_", and do not end in ".". "all" and Windows device names such as "nul" are reserved.',
      ...origin
    }
  ];
}
var MAX_PROFILES, RESERVED;
var init_rules = __esm({
  "src/profiles/rules.ts"() {
    "use strict";
    MAX_PROFILES = 256;
    RESERVED = /^(all$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;
  }
});

// src/profiles/connection-keys.ts
function readConnection(properties) {
  const connection = {};
  for (const part of PARTS) {
    const value = KEYS[part].map((key2) => properties[key2]).find((found) => found !== void 0);
    if (value !== void 0) connection[part] = value;
  }
  return connection;
}
function withConnection(properties, connection) {
  const result = { ...properties };
  for (const part of PARTS) {
    const value = connection[part];
    if (value === void 0) continue;
    const [first2, ...others] = KEYS[part];
    for (const key2 of [first2, ...others.filter((other) => other in properties)]) result[key2] = value;
  }
  return result;
}
function overrideProperties(base, over) {
  return withConnection({ ...base, ...over }, readConnection(over));
}
var jpa, KEYS, PARTS;
var init_connection_keys = __esm({
  "src/profiles/connection-keys.ts"() {
    "use strict";
    jpa = (name3) => [`jakarta.persistence.jdbc.${name3}`, `javax.persistence.jdbc.${name3}`];
    KEYS = {
      url: ["hibernate.connection.url", ...jpa("url")],
      username: ["hibernate.connection.username", ...jpa("user")],
      password: ["hibernate.connection.password", ...jpa("password")],
      driverClass: ["hibernate.connection.driver_class", ...jpa("driver")]
    };
    PARTS = Object.keys(KEYS);
  }
});

// src/profiles/gradle/repositories.ts
function settingsOf(script, statement, settings = /* @__PURE__ */ new Map()) {
  if (statement.kind !== "call") return settings;
  const [first2] = evaluateArguments(statement.args, script.scope);
  if (first2?.type === "map") for (const [key2, value] of first2.entries) settings.set(key2, [value]);
  else if (first2 && headOf(statement) === "maven") settings.set("url", [first2]);
  for (const inner of parseStatements(statement.closure ?? [])) {
    if (inner.kind === "other") continue;
    const key2 = headOf(inner).replace("setUrl", "url").replace(/^dir$/, "dirs");
    if (key2 === "credentials") settingsOf(script, inner, settings);
    else settings.set(key2, [...settings.get(key2) ?? [], ...evaluateArguments(inner.args, script.scope)]);
  }
  return settings;
}
function readRepository(script, statement) {
  const { file, scope } = script;
  const { line } = statement;
  const settings = settingsOf(script, statement);
  const optional2 = (key2) => {
    const value = settings.get(key2)?.at(-1);
    return value?.type === "text" && value.unset.length === 0 ? value.text : void 0;
  };
  switch (headOf(statement)) {
    case "mavenCentral":
    case "jcenter":
      return { kind: "central" };
    case "mavenLocal":
      return { kind: "local" };
    case "flatDir": {
      const names = spread(settings.get("dirs") ?? []).map((value) => textOf(script, line, value).text);
      return { kind: "flat", directories: names.map((name3) => import_node_path10.default.resolve(scope.surroundings.projectDir, name3)) };
    }
    case "maven":
    case "mavenRepo": {
      const url = textOf(script, line, settings.get("url")?.at(-1));
      if (url.unset.length > 0) return void 0;
      const [id, username, password] = [optional2("name"), optional2("username"), optional2("password")];
      const repository = parseRepository(url.text, scope.surroundings.projectDir, { file, line });
      return { ...repository, ...id && { id }, ...username && { username, password } };
    }
    case "":
      throw needsGroovy(script, line, "a repository depends on the code around it");
    default:
      return void 0;
  }
}
function readRepositories(script, block) {
  return (bodyOf(block) ?? []).flatMap((statement) => readRepository(script, statement) ?? []);
}
var import_node_path10;
var init_repositories = __esm({
  "src/profiles/gradle/repositories.ts"() {
    "use strict";
    import_node_path10 = __toESM(require("node:path"), 1);
    init_coordinates();
    init_evaluate();
    init_statements();
    init_values();
    init_script();
  }
});

// src/shared/outputs.ts
function isOutput(name3) {
  return Object.hasOwn(OUTPUT_VARIABLES, name3);
}
function variablesOf(outputs) {
  return Object.fromEntries(
    Object.entries(OUTPUT_VARIABLES).flatMap(
      ([name3, variable]) => variable ? [[variable, outputs[name3]]] : []
    )
  );
}
function expandOutputs(texts2, outputs) {
  const expand2 = (text3) => text3.replace(OUTPUT_REFERENCE, (token, name3) => isOutput(name3) ? outputs[name3] : token);
  return Object.fromEntries(Object.entries(texts2).map(([key2, text3]) => [key2, expand2(text3)]));
}
function unknownOutput(text3) {
  const name3 = [...text3.matchAll(OUTPUT_REFERENCE)].map((match3) => match3[1] ?? "").find((found) => !isOutput(found));
  const known = Object.keys(OUTPUT_VARIABLES);
  if (name3 === void 0) return void 0;
  return {
    severity: "error",
    message: `\${db.${name3}} names no output of set-up.`,
    remedy: didYouMean(name3, known) ?? `The outputs are ${known.join(", ")}.`
  };
}
var OUTPUT_VARIABLES, OUTPUT_REFERENCE;
var init_outputs = __esm({
  "src/shared/outputs.ts"() {
    "use strict";
    init_suggest();
    OUTPUT_VARIABLES = {
      profile: "DB_PROFILE",
      engine: "DB_ENGINE",
      "jdbc-url": "DB_JDBC_URL",
      url: "DATABASE_URL",
      "engine-url": "DB_ENGINE_URL",
      "go-dsn": "DB_GO_DSN",
      "ado-net": "DB_ADO_NET",
      host: "DB_HOST",
      port: "DB_PORT",
      database: "DB_NAME",
      username: "DB_USERNAME",
      password: "DB_PASSWORD",
      "driver-class": "DB_DRIVER_CLASS",
      classpath: "DB_CLASSPATH",
      "properties-file": "DB_PROPERTIES_FILE",
      "resources-dir": "DB_RESOURCES_DIR",
      "container-id": void 0,
      "cache-hit": void 0
    };
    OUTPUT_REFERENCE = /\$\{db\.([\w-]+)\}/g;
  }
});

// node_modules/yaml/browser/dist/nodes/identity.js
function isCollection(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case MAP:
      case SEQ:
        return true;
    }
  return false;
}
function isNode(node) {
  if (node && typeof node === "object")
    switch (node[NODE_TYPE]) {
      case ALIAS:
      case MAP:
      case SCALAR:
      case SEQ:
        return true;
    }
  return false;
}
var ALIAS, DOC, MAP, PAIR, SCALAR, SEQ, NODE_TYPE, isAlias, isDocument, isMap, isPair, isScalar, isSeq, hasAnchor;
var init_identity = __esm({
  "node_modules/yaml/browser/dist/nodes/identity.js"() {
    ALIAS = /* @__PURE__ */ Symbol.for("yaml.alias");
    DOC = /* @__PURE__ */ Symbol.for("yaml.document");
    MAP = /* @__PURE__ */ Symbol.for("yaml.map");
    PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
    SCALAR = /* @__PURE__ */ Symbol.for("yaml.scalar");
    SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
    NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
    isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
    isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
    isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
    isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
    isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
    isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
    hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
  }
});

// node_modules/yaml/browser/dist/visit.js
function visit(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    visit_(null, node, visitor_, Object.freeze([]));
}
function visit_(key2, node, visitor, path61) {
  const ctrl = callVisitor(key2, node, visitor, path61);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key2, path61, ctrl);
    return visit_(key2, ctrl, visitor, path61);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path61 = Object.freeze(path61.concat(node));
      for (let i2 = 0; i2 < node.items.length; ++i2) {
        const ci = visit_(i2, node.items[i2], visitor, path61);
        if (typeof ci === "number")
          i2 = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i2, 1);
          i2 -= 1;
        }
      }
    } else if (isPair(node)) {
      path61 = Object.freeze(path61.concat(node));
      const ck = visit_("key", node.key, visitor, path61);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = visit_("value", node.value, visitor, path61);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
async function visitAsync(node, visitor) {
  const visitor_ = initVisitor(visitor);
  if (isDocument(node)) {
    const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
    if (cd === REMOVE)
      node.contents = null;
  } else
    await visitAsync_(null, node, visitor_, Object.freeze([]));
}
async function visitAsync_(key2, node, visitor, path61) {
  const ctrl = await callVisitor(key2, node, visitor, path61);
  if (isNode(ctrl) || isPair(ctrl)) {
    replaceNode(key2, path61, ctrl);
    return visitAsync_(key2, ctrl, visitor, path61);
  }
  if (typeof ctrl !== "symbol") {
    if (isCollection(node)) {
      path61 = Object.freeze(path61.concat(node));
      for (let i2 = 0; i2 < node.items.length; ++i2) {
        const ci = await visitAsync_(i2, node.items[i2], visitor, path61);
        if (typeof ci === "number")
          i2 = ci - 1;
        else if (ci === BREAK)
          return BREAK;
        else if (ci === REMOVE) {
          node.items.splice(i2, 1);
          i2 -= 1;
        }
      }
    } else if (isPair(node)) {
      path61 = Object.freeze(path61.concat(node));
      const ck = await visitAsync_("key", node.key, visitor, path61);
      if (ck === BREAK)
        return BREAK;
      else if (ck === REMOVE)
        node.key = null;
      const cv = await visitAsync_("value", node.value, visitor, path61);
      if (cv === BREAK)
        return BREAK;
      else if (cv === REMOVE)
        node.value = null;
    }
  }
  return ctrl;
}
function initVisitor(visitor) {
  if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
    return Object.assign({
      Alias: visitor.Node,
      Map: visitor.Node,
      Scalar: visitor.Node,
      Seq: visitor.Node
    }, visitor.Value && {
      Map: visitor.Value,
      Scalar: visitor.Value,
      Seq: visitor.Value
    }, visitor.Collection && {
      Map: visitor.Collection,
      Seq: visitor.Collection
    }, visitor);
  }
  return visitor;
}
function callVisitor(key2, node, visitor, path61) {
  if (typeof visitor === "function")
    return visitor(key2, node, path61);
  if (isMap(node))
    return visitor.Map?.(key2, node, path61);
  if (isSeq(node))
    return visitor.Seq?.(key2, node, path61);
  if (isPair(node))
    return visitor.Pair?.(key2, node, path61);
  if (isScalar(node))
    return visitor.Scalar?.(key2, node, path61);
  if (isAlias(node))
    return visitor.Alias?.(key2, node, path61);
  return void 0;
}
function replaceNode(key2, path61, node) {
  const parent = path61[path61.length - 1];
  if (isCollection(parent)) {
    parent.items[key2] = node;
  } else if (isPair(parent)) {
    if (key2 === "key")
      parent.key = node;
    else
      parent.value = node;
  } else if (isDocument(parent)) {
    parent.contents = node;
  } else {
    const pt = isAlias(parent) ? "alias" : "scalar";
    throw new Error(`Cannot replace node with ${pt} parent`);
  }
}
var BREAK, SKIP, REMOVE;
var init_visit = __esm({
  "node_modules/yaml/browser/dist/visit.js"() {
    init_identity();
    BREAK = /* @__PURE__ */ Symbol("break visit");
    SKIP = /* @__PURE__ */ Symbol("skip children");
    REMOVE = /* @__PURE__ */ Symbol("remove node");
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    visitAsync.BREAK = BREAK;
    visitAsync.SKIP = SKIP;
    visitAsync.REMOVE = REMOVE;
  }
});

// node_modules/yaml/browser/dist/doc/directives.js
var escapeChars, escapeTagName, Directives;
var init_directives = __esm({
  "node_modules/yaml/browser/dist/doc/directives.js"() {
    init_identity();
    init_visit();
    escapeChars = {
      "!": "%21",
      ",": "%2C",
      "[": "%5B",
      "]": "%5D",
      "{": "%7B",
      "}": "%7D"
    };
    escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
    Directives = class _Directives {
      constructor(yaml, tags) {
        this.docStart = null;
        this.docEnd = false;
        this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, _Directives.defaultTags, tags);
      }
      clone() {
        const copy = new _Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
      }
      /**
       * During parsing, get a Directives instance for the current document and
       * update the stream state according to the current version's spec.
       */
      atDocument() {
        const res = new _Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
          case "1.1":
            this.atNextDocument = true;
            break;
          case "1.2":
            this.atNextDocument = false;
            this.yaml = {
              explicit: _Directives.defaultYaml.explicit,
              version: "1.2"
            };
            this.tags = Object.assign({}, _Directives.defaultTags);
            break;
        }
        return res;
      }
      /**
       * @param onError - May be called even if the action was successful
       * @returns `true` on success
       */
      add(line, onError) {
        if (this.atNextDocument) {
          this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
          this.tags = Object.assign({}, _Directives.defaultTags);
          this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name3 = parts.shift();
        switch (name3) {
          case "%TAG": {
            if (parts.length !== 2) {
              onError(0, "%TAG directive should contain exactly two parts");
              if (parts.length < 2)
                return false;
            }
            const [handle, prefix] = parts;
            this.tags[handle] = prefix;
            return true;
          }
          case "%YAML": {
            this.yaml.explicit = true;
            if (parts.length !== 1) {
              onError(0, "%YAML directive should contain exactly one part");
              return false;
            }
            const [version] = parts;
            if (version === "1.1" || version === "1.2") {
              this.yaml.version = version;
              return true;
            } else {
              const isValid = /^\d+\.\d+$/.test(version);
              onError(6, `Unsupported YAML version ${version}`, isValid);
              return false;
            }
          }
          default:
            onError(0, `Unknown directive ${name3}`, true);
            return false;
        }
      }
      /**
       * Resolves a tag, matching handles to those defined in %TAG directives.
       *
       * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
       *   `'!local'` tag, or `null` if unresolvable.
       */
      tagName(source, onError) {
        if (source === "!")
          return "!";
        if (source[0] !== "!") {
          onError(`Not a valid tag: ${source}`);
          return null;
        }
        if (source[1] === "<") {
          const verbatim = source.slice(2, -1);
          if (verbatim === "!" || verbatim === "!!") {
            onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
            return null;
          }
          if (source[source.length - 1] !== ">")
            onError("Verbatim tags must end with a >");
          return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
          onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
          try {
            return prefix + decodeURIComponent(suffix);
          } catch (error2) {
            onError(String(error2));
            return null;
          }
        }
        if (handle === "!")
          return source;
        onError(`Could not resolve tag: ${source}`);
        return null;
      }
      /**
       * Given a fully resolved tag, returns its printable string form,
       * taking into account current tag prefixes and defaults.
       */
      tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
          if (tag.startsWith(prefix))
            return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === "!" ? tag : `!<${tag}>`;
      }
      toString(doc) {
        const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && isNode(doc.contents)) {
          const tags = {};
          visit(doc.contents, (_key, node) => {
            if (isNode(node) && node.tag)
              tags[node.tag] = true;
          });
          tagNames = Object.keys(tags);
        } else
          tagNames = [];
        for (const [handle, prefix] of tagEntries) {
          if (handle === "!!" && prefix === "tag:yaml.org,2002:")
            continue;
          if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
            lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join("\n");
      }
    };
    Directives.defaultYaml = { explicit: false, version: "1.2" };
    Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
  }
});

// node_modules/yaml/browser/dist/doc/anchors.js
function anchorIsValid(anchor2) {
  if (/[\x00-\x19\s,[\]{}]/.test(anchor2)) {
    const sa = JSON.stringify(anchor2);
    const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
    throw new Error(msg);
  }
  return true;
}
function anchorNames(root) {
  const anchors = /* @__PURE__ */ new Set();
  visit(root, {
    Value(_key, node) {
      if (node.anchor)
        anchors.add(node.anchor);
    }
  });
  return anchors;
}
function findNewAnchor(prefix, exclude) {
  for (let i2 = 1; true; ++i2) {
    const name3 = `${prefix}${i2}`;
    if (!exclude.has(name3))
      return name3;
  }
}
function createNodeAnchors(doc, prefix) {
  const aliasObjects = [];
  const sourceObjects = /* @__PURE__ */ new Map();
  let prevAnchors = null;
  return {
    onAnchor: (source) => {
      aliasObjects.push(source);
      prevAnchors ?? (prevAnchors = anchorNames(doc));
      const anchor2 = findNewAnchor(prefix, prevAnchors);
      prevAnchors.add(anchor2);
      return anchor2;
    },
    /**
     * With circular references, the source node is only resolved after all
     * of its child nodes are. This is why anchors are set only after all of
     * the nodes have been created.
     */
    setAnchors: () => {
      for (const source of aliasObjects) {
        const ref = sourceObjects.get(source);
        if (typeof ref === "object" && ref.anchor && (isScalar(ref.node) || isCollection(ref.node))) {
          ref.node.anchor = ref.anchor;
        } else {
          const error2 = new Error("Failed to resolve repeated object (this should not happen)");
          error2.source = source;
          throw error2;
        }
      }
    },
    sourceObjects
  };
}
var init_anchors = __esm({
  "node_modules/yaml/browser/dist/doc/anchors.js"() {
    init_identity();
    init_visit();
  }
});

// node_modules/yaml/browser/dist/doc/applyReviver.js
function applyReviver(reviver, obj, key2, val) {
  if (val && typeof val === "object") {
    if (Array.isArray(val)) {
      for (let i2 = 0, len = val.length; i2 < len; ++i2) {
        const v0 = val[i2];
        const v1 = applyReviver(reviver, val, String(i2), v0);
        if (v1 === void 0)
          delete val[i2];
        else if (v1 !== v0)
          val[i2] = v1;
      }
    } else if (val instanceof Map) {
      for (const k of Array.from(val.keys())) {
        const v0 = val.get(k);
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          val.delete(k);
        else if (v1 !== v0)
          val.set(k, v1);
      }
    } else if (val instanceof Set) {
      for (const v0 of Array.from(val)) {
        const v1 = applyReviver(reviver, val, v0, v0);
        if (v1 === void 0)
          val.delete(v0);
        else if (v1 !== v0) {
          val.delete(v0);
          val.add(v1);
        }
      }
    } else {
      for (const [k, v0] of Object.entries(val)) {
        const v1 = applyReviver(reviver, val, k, v0);
        if (v1 === void 0)
          delete val[k];
        else if (v1 !== v0)
          val[k] = v1;
      }
    }
  }
  return reviver.call(obj, key2, val);
}
var init_applyReviver = __esm({
  "node_modules/yaml/browser/dist/doc/applyReviver.js"() {
  }
});

// node_modules/yaml/browser/dist/nodes/toJS.js
function toJS(value, arg, ctx) {
  if (Array.isArray(value))
    return value.map((v, i2) => toJS(v, String(i2), ctx));
  if (value && typeof value.toJSON === "function") {
    if (!ctx || !hasAnchor(value))
      return value.toJSON(arg, ctx);
    const data = { aliasCount: 0, count: 1, res: void 0 };
    ctx.anchors.set(value, data);
    ctx.onCreate = (res2) => {
      data.res = res2;
      delete ctx.onCreate;
    };
    const res = value.toJSON(arg, ctx);
    if (ctx.onCreate)
      ctx.onCreate(res);
    return res;
  }
  if (typeof value === "bigint" && !ctx?.keep)
    return Number(value);
  return value;
}
var init_toJS = __esm({
  "node_modules/yaml/browser/dist/nodes/toJS.js"() {
    init_identity();
  }
});

// node_modules/yaml/browser/dist/nodes/Node.js
var NodeBase;
var init_Node = __esm({
  "node_modules/yaml/browser/dist/nodes/Node.js"() {
    init_applyReviver();
    init_identity();
    init_toJS();
    NodeBase = class {
      constructor(type) {
        Object.defineProperty(this, NODE_TYPE, { value: type });
      }
      /** Create a copy of this node.  */
      clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** A plain JavaScript representation of this node. */
      toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!isDocument(doc))
          throw new TypeError("A document argument is required");
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc,
          keep: true,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS(this, "", ctx);
        if (typeof onAnchor === "function")
          for (const { count, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count);
        return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
      }
    };
  }
});

// node_modules/yaml/browser/dist/nodes/Alias.js
function getAliasCount(doc, node, anchors) {
  if (isAlias(node)) {
    const source = node.resolve(doc);
    const anchor2 = anchors && source && anchors.get(source);
    return anchor2 ? anchor2.count * anchor2.aliasCount : 0;
  } else if (isCollection(node)) {
    let count = 0;
    for (const item of node.items) {
      const c = getAliasCount(doc, item, anchors);
      if (c > count)
        count = c;
    }
    return count;
  } else if (isPair(node)) {
    const kc = getAliasCount(doc, node.key, anchors);
    const vc = getAliasCount(doc, node.value, anchors);
    return Math.max(kc, vc);
  }
  return 1;
}
var Alias;
var init_Alias = __esm({
  "node_modules/yaml/browser/dist/nodes/Alias.js"() {
    init_anchors();
    init_visit();
    init_identity();
    init_Node();
    init_toJS();
    Alias = class extends NodeBase {
      constructor(source) {
        super(ALIAS);
        this.source = source;
        Object.defineProperty(this, "tag", {
          set() {
            throw new Error("Alias nodes cannot have tags");
          }
        });
      }
      /**
       * Resolve the value of this alias within `doc`, finding the last
       * instance of the `source` anchor before this node.
       */
      resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
          throw new ReferenceError("Alias resolution is disabled");
        let nodes;
        if (ctx?.aliasResolveCache) {
          nodes = ctx.aliasResolveCache;
        } else {
          nodes = [];
          visit(doc, {
            Node: (_key, node) => {
              if (isAlias(node) || hasAnchor(node))
                nodes.push(node);
            }
          });
          if (ctx)
            ctx.aliasResolveCache = nodes;
        }
        let found = void 0;
        for (const node of nodes) {
          if (node === this)
            break;
          if (node.anchor === this.source)
            found = node;
        }
        if (found && ctx) {
          const { anchors, doc: doc2, maxAliasCount } = ctx;
          let data = anchors.get(found);
          if (!data) {
            toJS(found, null, ctx);
            data = anchors.get(found);
          }
          if (data?.res === void 0) {
            const msg = "This should not happen: Alias anchor was not resolved?";
            throw new ReferenceError(msg);
          }
          if (maxAliasCount >= 0) {
            data.count += 1;
            if (data.aliasCount === 0)
              data.aliasCount = getAliasCount(doc2, found, anchors);
            if (data.count * data.aliasCount > maxAliasCount) {
              const msg = "Excessive alias count indicates a resource exhaustion attack";
              throw new ReferenceError(msg);
            }
          }
        }
        return found;
      }
      toJSON(_arg, ctx) {
        if (!ctx)
          return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
      }
      toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
          anchorIsValid(this.source);
          if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new Error(msg);
          }
          if (ctx.implicitKey)
            return `${src} `;
        }
        return src;
      }
    };
  }
});

// node_modules/yaml/browser/dist/nodes/Scalar.js
var isScalarValue, Scalar;
var init_Scalar = __esm({
  "node_modules/yaml/browser/dist/nodes/Scalar.js"() {
    init_identity();
    init_Node();
    init_toJS();
    isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
    Scalar = class extends NodeBase {
      constructor(value) {
        super(SCALAR);
        this.value = value;
      }
      toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS(this.value, arg, ctx);
      }
      toString() {
        return String(this.value);
      }
    };
    Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
    Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
    Scalar.PLAIN = "PLAIN";
    Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
    Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
  }
});

// node_modules/yaml/browser/dist/doc/createNode.js
function findTagObject(value, tagName, tags) {
  if (tagName) {
    const match3 = tags.filter((t) => t.tag === tagName);
    const tagObj = match3.find((t) => !t.format) ?? match3[0];
    if (!tagObj)
      throw new Error(`Tag ${tagName} not found`);
    return tagObj;
  }
  return tags.find((t) => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
  if (isDocument(value))
    value = value.contents;
  if (isNode(value))
    return value;
  if (isPair(value)) {
    const map2 = ctx.schema[MAP].createNode?.(ctx.schema, null, ctx);
    map2.items.push(value);
    return map2;
  }
  if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) {
    value = value.valueOf();
  }
  const { aliasDuplicateObjects, onAnchor, onTagObj, schema: schema4, sourceObjects } = ctx;
  let ref = void 0;
  if (aliasDuplicateObjects && value && typeof value === "object") {
    ref = sourceObjects.get(value);
    if (ref) {
      ref.anchor ?? (ref.anchor = onAnchor(value));
      return new Alias(ref.anchor);
    } else {
      ref = { anchor: null, node: null };
      sourceObjects.set(value, ref);
    }
  }
  if (tagName?.startsWith("!!"))
    tagName = defaultTagPrefix + tagName.slice(2);
  let tagObj = findTagObject(value, tagName, schema4.tags);
  if (!tagObj) {
    if (value && typeof value.toJSON === "function") {
      value = value.toJSON();
    }
    if (!value || typeof value !== "object") {
      const node2 = new Scalar(value);
      if (ref)
        ref.node = node2;
      return node2;
    }
    tagObj = value instanceof Map ? schema4[MAP] : Symbol.iterator in Object(value) ? schema4[SEQ] : schema4[MAP];
  }
  if (onTagObj) {
    onTagObj(tagObj);
    delete ctx.onTagObj;
  }
  const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar(value);
  if (tagName)
    node.tag = tagName;
  else if (!tagObj.default)
    node.tag = tagObj.tag;
  if (ref)
    ref.node = node;
  return node;
}
var defaultTagPrefix;
var init_createNode = __esm({
  "node_modules/yaml/browser/dist/doc/createNode.js"() {
    init_Alias();
    init_identity();
    init_Scalar();
    defaultTagPrefix = "tag:yaml.org,2002:";
  }
});

// node_modules/yaml/browser/dist/nodes/Collection.js
function collectionFromPath(schema4, path61, value) {
  let v = value;
  for (let i2 = path61.length - 1; i2 >= 0; --i2) {
    const k = path61[i2];
    if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
      const a = [];
      a[k] = v;
      v = a;
    } else {
      v = /* @__PURE__ */ new Map([[k, v]]);
    }
  }
  return createNode(v, void 0, {
    aliasDuplicateObjects: false,
    keepUndefined: false,
    onAnchor: () => {
      throw new Error("This should not happen, please report a bug.");
    },
    schema: schema4,
    sourceObjects: /* @__PURE__ */ new Map()
  });
}
var isEmptyPath, Collection;
var init_Collection = __esm({
  "node_modules/yaml/browser/dist/nodes/Collection.js"() {
    init_createNode();
    init_identity();
    init_Node();
    isEmptyPath = (path61) => path61 == null || typeof path61 === "object" && !!path61[Symbol.iterator]().next().done;
    Collection = class extends NodeBase {
      constructor(type, schema4) {
        super(type);
        Object.defineProperty(this, "schema", {
          value: schema4,
          configurable: true,
          enumerable: false,
          writable: true
        });
      }
      /**
       * Create a copy of this collection.
       *
       * @param schema - If defined, overwrites the original's schema
       */
      clone(schema4) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema4)
          copy.schema = schema4;
        copy.items = copy.items.map((it) => isNode(it) || isPair(it) ? it.clone(schema4) : it);
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /**
       * Adds a value to the collection. For `!!map` and `!!omap` the value must
       * be a Pair instance or a `{ key, value }` object, which may not have a key
       * that already exists in the map.
       */
      addIn(path61, value) {
        if (isEmptyPath(path61))
          this.add(value);
        else {
          const [key2, ...rest] = path61;
          const node = this.get(key2, true);
          if (isCollection(node))
            node.addIn(rest, value);
          else if (node === void 0 && this.schema)
            this.set(key2, collectionFromPath(this.schema, rest, value));
          else
            throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
        }
      }
      /**
       * Removes a value from the collection.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path61) {
        const [key2, ...rest] = path61;
        if (rest.length === 0)
          return this.delete(key2);
        const node = this.get(key2, true);
        if (isCollection(node))
          return node.deleteIn(rest);
        else
          throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path61, keepScalar) {
        const [key2, ...rest] = path61;
        const node = this.get(key2, true);
        if (rest.length === 0)
          return !keepScalar && isScalar(node) ? node.value : node;
        else
          return isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
      }
      hasAllNullValues(allowScalar) {
        return this.items.every((node) => {
          if (!isPair(node))
            return false;
          const n = node.value;
          return n == null || allowScalar && isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
        });
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       */
      hasIn(path61) {
        const [key2, ...rest] = path61;
        if (rest.length === 0)
          return this.has(key2);
        const node = this.get(key2, true);
        return isCollection(node) ? node.hasIn(rest) : false;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path61, value) {
        const [key2, ...rest] = path61;
        if (rest.length === 0) {
          this.set(key2, value);
        } else {
          const node = this.get(key2, true);
          if (isCollection(node))
            node.setIn(rest, value);
          else if (node === void 0 && this.schema)
            this.set(key2, collectionFromPath(this.schema, rest, value));
          else
            throw new Error(`Expected YAML collection at ${key2}. Remaining path: ${rest}`);
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyComment.js
function indentComment(comment, indent) {
  if (/^\n+$/.test(comment))
    return comment.substring(1);
  return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
var stringifyComment, lineComment;
var init_stringifyComment = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyComment.js"() {
    stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
    lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
  }
});

// node_modules/yaml/browser/dist/stringify/foldFlowLines.js
function foldFlowLines(text3, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
  if (!lineWidth || lineWidth < 0)
    return text3;
  if (lineWidth < minContentWidth)
    minContentWidth = 0;
  const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
  if (text3.length <= endStep)
    return text3;
  const folds = [];
  const escapedFolds = {};
  let end = lineWidth - indent.length;
  if (typeof indentAtStart === "number") {
    if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
      folds.push(0);
    else
      end = lineWidth - indentAtStart;
  }
  let split = void 0;
  let prev = void 0;
  let overflow = false;
  let i2 = -1;
  let escStart = -1;
  let escEnd = -1;
  if (mode === FOLD_BLOCK) {
    i2 = consumeMoreIndentedLines(text3, i2, indent.length);
    if (i2 !== -1)
      end = i2 + endStep;
  }
  for (let ch; ch = text3[i2 += 1]; ) {
    if (mode === FOLD_QUOTED && ch === "\\") {
      escStart = i2;
      switch (text3[i2 + 1]) {
        case "x":
          i2 += 3;
          break;
        case "u":
          i2 += 5;
          break;
        case "U":
          i2 += 9;
          break;
        default:
          i2 += 1;
      }
      escEnd = i2;
    }
    if (ch === "\n") {
      if (mode === FOLD_BLOCK)
        i2 = consumeMoreIndentedLines(text3, i2, indent.length);
      end = i2 + indent.length + endStep;
      split = void 0;
    } else {
      if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
        const next = text3[i2 + 1];
        if (next && next !== " " && next !== "\n" && next !== "	")
          split = i2;
      }
      if (i2 >= end) {
        if (split) {
          folds.push(split);
          end = split + endStep;
          split = void 0;
        } else if (mode === FOLD_QUOTED) {
          while (prev === " " || prev === "	") {
            prev = ch;
            ch = text3[i2 += 1];
            overflow = true;
          }
          const j = i2 > escEnd + 1 ? i2 - 2 : escStart - 1;
          if (escapedFolds[j])
            return text3;
          folds.push(j);
          escapedFolds[j] = true;
          end = j + endStep;
          split = void 0;
        } else {
          overflow = true;
        }
      }
    }
    prev = ch;
  }
  if (overflow && onOverflow)
    onOverflow();
  if (folds.length === 0)
    return text3;
  if (onFold)
    onFold();
  let res = text3.slice(0, folds[0]);
  for (let i3 = 0; i3 < folds.length; ++i3) {
    const fold = folds[i3];
    const end2 = folds[i3 + 1] || text3.length;
    if (fold === 0)
      res = `
${indent}${text3.slice(0, end2)}`;
    else {
      if (mode === FOLD_QUOTED && escapedFolds[fold])
        res += `${text3[fold]}\\`;
      res += `
${indent}${text3.slice(fold + 1, end2)}`;
    }
  }
  return res;
}
function consumeMoreIndentedLines(text3, i2, indent) {
  let end = i2;
  let start3 = i2 + 1;
  let ch = text3[start3];
  while (ch === " " || ch === "	") {
    if (i2 < start3 + indent) {
      ch = text3[++i2];
    } else {
      do {
        ch = text3[++i2];
      } while (ch && ch !== "\n");
      end = i2;
      start3 = i2 + 1;
      ch = text3[start3];
    }
  }
  return end;
}
var FOLD_FLOW, FOLD_BLOCK, FOLD_QUOTED;
var init_foldFlowLines = __esm({
  "node_modules/yaml/browser/dist/stringify/foldFlowLines.js"() {
    FOLD_FLOW = "flow";
    FOLD_BLOCK = "block";
    FOLD_QUOTED = "quoted";
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyString.js
function lineLengthOverLimit(str, lineWidth, indentLength) {
  if (!lineWidth || lineWidth < 0)
    return false;
  const limit = lineWidth - indentLength;
  const strLen = str.length;
  if (strLen <= limit)
    return false;
  for (let i2 = 0, start3 = 0; i2 < strLen; ++i2) {
    if (str[i2] === "\n") {
      if (i2 - start3 > limit)
        return true;
      start3 = i2 + 1;
      if (strLen - start3 <= limit)
        return false;
    }
  }
  return true;
}
function doubleQuotedString(value, ctx) {
  const json = JSON.stringify(value);
  if (ctx.options.doubleQuotedAsJSON)
    return json;
  const { implicitKey } = ctx;
  const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  let str = "";
  let start3 = 0;
  for (let i2 = 0, ch = json[i2]; ch; ch = json[++i2]) {
    if (ch === " " && json[i2 + 1] === "\\" && json[i2 + 2] === "n") {
      str += json.slice(start3, i2) + "\\ ";
      i2 += 1;
      start3 = i2;
      ch = "\\";
    }
    if (ch === "\\")
      switch (json[i2 + 1]) {
        case "u":
          {
            str += json.slice(start3, i2);
            const code = json.substr(i2 + 2, 4);
            switch (code) {
              case "0000":
                str += "\\0";
                break;
              case "0007":
                str += "\\a";
                break;
              case "000b":
                str += "\\v";
                break;
              case "001b":
                str += "\\e";
                break;
              case "0085":
                str += "\\N";
                break;
              case "00a0":
                str += "\\_";
                break;
              case "2028":
                str += "\\L";
                break;
              case "2029":
                str += "\\P";
                break;
              default:
                if (code.substr(0, 2) === "00")
                  str += "\\x" + code.substr(2);
                else
                  str += json.substr(i2, 6);
            }
            i2 += 5;
            start3 = i2 + 1;
          }
          break;
        case "n":
          if (implicitKey || json[i2 + 2] === '"' || json.length < minMultiLineLength) {
            i2 += 1;
          } else {
            str += json.slice(start3, i2) + "\n\n";
            while (json[i2 + 2] === "\\" && json[i2 + 3] === "n" && json[i2 + 4] !== '"') {
              str += "\n";
              i2 += 2;
            }
            str += indent;
            if (json[i2 + 2] === " ")
              str += "\\";
            i2 += 1;
            start3 = i2 + 1;
          }
          break;
        default:
          i2 += 1;
      }
  }
  str = start3 ? str + json.slice(start3) : json;
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
  if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value))
    return doubleQuotedString(value, ctx);
  const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
  const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
  return ctx.implicitKey ? res : foldFlowLines(res, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
  const { singleQuote } = ctx.options;
  let qs;
  if (singleQuote === false)
    qs = doubleQuotedString;
  else {
    const hasDouble = value.includes('"');
    const hasSingle = value.includes("'");
    if (hasDouble && !hasSingle)
      qs = singleQuotedString;
    else if (hasSingle && !hasDouble)
      qs = doubleQuotedString;
    else
      qs = singleQuote ? singleQuotedString : doubleQuotedString;
  }
  return qs(value, ctx);
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
  const { blockQuote, commentString, lineWidth } = ctx.options;
  if (!blockQuote || /\n[\t ]+$/.test(value)) {
    return quotedString(value, ctx);
  }
  const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
  const literal2 = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.BLOCK_FOLDED ? false : type === Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
  if (!value)
    return literal2 ? "|\n" : ">\n";
  let chomp;
  let endStart;
  for (endStart = value.length; endStart > 0; --endStart) {
    const ch = value[endStart - 1];
    if (ch !== "\n" && ch !== "	" && ch !== " ")
      break;
  }
  let end = value.substring(endStart);
  const endNlPos = end.indexOf("\n");
  if (endNlPos === -1) {
    chomp = "-";
  } else if (value === end || endNlPos !== end.length - 1) {
    chomp = "+";
    if (onChompKeep)
      onChompKeep();
  } else {
    chomp = "";
  }
  if (end) {
    value = value.slice(0, -end.length);
    if (end[end.length - 1] === "\n")
      end = end.slice(0, -1);
    end = end.replace(blockEndNewlines, `$&${indent}`);
  }
  let startWithSpace = false;
  let startEnd;
  let startNlPos = -1;
  for (startEnd = 0; startEnd < value.length; ++startEnd) {
    const ch = value[startEnd];
    if (ch === " ")
      startWithSpace = true;
    else if (ch === "\n")
      startNlPos = startEnd;
    else
      break;
  }
  let start3 = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
  if (start3) {
    value = value.substring(start3.length);
    start3 = start3.replace(/\n+/g, `$&${indent}`);
  }
  const indentSize = indent ? "2" : "1";
  let header = (startWithSpace ? indentSize : "") + chomp;
  if (comment) {
    header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
    if (onComment)
      onComment();
  }
  if (!literal2) {
    const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
    let literalFallback = false;
    const foldOptions = getFoldOptions(ctx, true);
    if (blockQuote !== "folded" && type !== Scalar.BLOCK_FOLDED) {
      foldOptions.onOverflow = () => {
        literalFallback = true;
      };
    }
    const body = foldFlowLines(`${start3}${foldedValue}${end}`, indent, FOLD_BLOCK, foldOptions);
    if (!literalFallback)
      return `>${header}
${indent}${body}`;
  }
  value = value.replace(/\n+/g, `$&${indent}`);
  return `|${header}
${indent}${start3}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
  const { type, value } = item;
  const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
  if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) {
    return quotedString(value, ctx);
  }
  if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
    return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
  }
  if (!implicitKey && !inFlow && type !== Scalar.PLAIN && value.includes("\n")) {
    return blockString(item, ctx, onComment, onChompKeep);
  }
  if (containsDocumentMarker(value)) {
    if (indent === "") {
      ctx.forceBlockIndent = true;
      return blockString(item, ctx, onComment, onChompKeep);
    } else if (implicitKey && indent === indentStep) {
      return quotedString(value, ctx);
    }
  }
  const str = value.replace(/\n+/g, `$&
${indent}`);
  if (actualString) {
    const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
    const { compat, tags } = ctx.doc.schema;
    if (tags.some(test) || compat?.some(test))
      return quotedString(value, ctx);
  }
  return implicitKey ? str : foldFlowLines(str, indent, FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
  const { implicitKey, inFlow } = ctx;
  const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
  let { type } = item;
  if (type !== Scalar.QUOTE_DOUBLE) {
    if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
      type = Scalar.QUOTE_DOUBLE;
  }
  const _stringify2 = (_type) => {
    switch (_type) {
      case Scalar.BLOCK_FOLDED:
      case Scalar.BLOCK_LITERAL:
        return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
      case Scalar.QUOTE_DOUBLE:
        return doubleQuotedString(ss.value, ctx);
      case Scalar.QUOTE_SINGLE:
        return singleQuotedString(ss.value, ctx);
      case Scalar.PLAIN:
        return plainString(ss, ctx, onComment, onChompKeep);
      default:
        return null;
    }
  };
  let res = _stringify2(type);
  if (res === null) {
    const { defaultKeyType, defaultStringType } = ctx.options;
    const t = implicitKey && defaultKeyType || defaultStringType;
    res = _stringify2(t);
    if (res === null)
      throw new Error(`Unsupported default string type ${t}`);
  }
  return res;
}
var getFoldOptions, containsDocumentMarker, blockEndNewlines;
var init_stringifyString = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyString.js"() {
    init_Scalar();
    init_foldFlowLines();
    getFoldOptions = (ctx, isBlock2) => ({
      indentAtStart: isBlock2 ? ctx.indent.length : ctx.indentAtStart,
      lineWidth: ctx.options.lineWidth,
      minContentWidth: ctx.options.minContentWidth
    });
    containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
    try {
      blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
    } catch {
      blockEndNewlines = /\n+(?!\n|$)/g;
    }
  }
});

// node_modules/yaml/browser/dist/stringify/stringify.js
function createStringifyContext(doc, options) {
  const opt = Object.assign({
    blockQuote: true,
    commentString: stringifyComment,
    defaultKeyType: null,
    defaultStringType: "PLAIN",
    directives: null,
    doubleQuotedAsJSON: false,
    doubleQuotedMinMultiLineLength: 40,
    falseStr: "false",
    flowCollectionPadding: true,
    indentSeq: true,
    lineWidth: 80,
    minContentWidth: 20,
    nullStr: "null",
    simpleKeys: false,
    singleQuote: null,
    trailingComma: false,
    trueStr: "true",
    verifyAliasOrder: true
  }, doc.schema.toStringOptions, options);
  let inFlow;
  switch (opt.collectionStyle) {
    case "block":
      inFlow = false;
      break;
    case "flow":
      inFlow = true;
      break;
    default:
      inFlow = null;
  }
  return {
    anchors: /* @__PURE__ */ new Set(),
    doc,
    flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
    indent: "",
    indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
    inFlow,
    options: opt
  };
}
function getTagObject(tags, item) {
  if (item.tag) {
    const match3 = tags.filter((t) => t.tag === item.tag);
    if (match3.length > 0)
      return match3.find((t) => t.format === item.format) ?? match3[0];
  }
  let tagObj = void 0;
  let obj;
  if (isScalar(item)) {
    obj = item.value;
    let match3 = tags.filter((t) => t.identify?.(obj));
    if (match3.length > 1) {
      const testMatch = match3.filter((t) => t.test);
      if (testMatch.length > 0)
        match3 = testMatch;
    }
    tagObj = match3.find((t) => t.format === item.format) ?? match3.find((t) => !t.format);
  } else {
    obj = item;
    tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
  }
  if (!tagObj) {
    const name3 = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
    throw new Error(`Tag not resolved for ${name3} value`);
  }
  return tagObj;
}
function stringifyProps(node, tagObj, { anchors, doc }) {
  if (!doc.directives)
    return "";
  const props = [];
  const anchor2 = (isScalar(node) || isCollection(node)) && node.anchor;
  if (anchor2 && anchorIsValid(anchor2)) {
    anchors.add(anchor2);
    props.push(`&${anchor2}`);
  }
  const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
  if (tag)
    props.push(doc.directives.tagString(tag));
  return props.join(" ");
}
function stringify(item, ctx, onComment, onChompKeep) {
  if (isPair(item))
    return item.toString(ctx, onComment, onChompKeep);
  if (isAlias(item)) {
    if (ctx.doc.directives)
      return item.toString(ctx);
    if (ctx.resolvedAliases?.has(item)) {
      throw new TypeError(`Cannot stringify circular structure without alias nodes`);
    } else {
      if (ctx.resolvedAliases)
        ctx.resolvedAliases.add(item);
      else
        ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
      item = item.resolve(ctx.doc);
    }
  }
  let tagObj = void 0;
  const node = isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
  tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
  const props = stringifyProps(node, tagObj, ctx);
  if (props.length > 0)
    ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
  const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : isScalar(node) ? stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
  if (!props)
    return str;
  return isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
}
var init_stringify = __esm({
  "node_modules/yaml/browser/dist/stringify/stringify.js"() {
    init_anchors();
    init_identity();
    init_stringifyComment();
    init_stringifyString();
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyPair.js
function stringifyPair({ key: key2, value }, ctx, onComment, onChompKeep) {
  const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
  let keyComment = isNode(key2) && key2.comment || null;
  if (simpleKeys) {
    if (keyComment) {
      throw new Error("With simple keys, key nodes cannot have comments");
    }
    if (isCollection(key2) || !isNode(key2) && typeof key2 === "object") {
      const msg = "With simple keys, collection cannot be used as a key value";
      throw new Error(msg);
    }
  }
  let explicitKey = !simpleKeys && (!key2 || keyComment && value == null && !ctx.inFlow || isCollection(key2) || (isScalar(key2) ? key2.type === Scalar.BLOCK_FOLDED || key2.type === Scalar.BLOCK_LITERAL : typeof key2 === "object"));
  ctx = Object.assign({}, ctx, {
    allNullValues: false,
    implicitKey: !explicitKey && (simpleKeys || !allNullValues),
    indent: indent + indentStep
  });
  let keyCommentDone = false;
  let chompKeep = false;
  let str = stringify(key2, ctx, () => keyCommentDone = true, () => chompKeep = true);
  if (!explicitKey && !ctx.inFlow && str.length > 1024) {
    if (simpleKeys)
      throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
    explicitKey = true;
  }
  if (ctx.inFlow) {
    if (allNullValues || value == null) {
      if (keyCommentDone && onComment)
        onComment();
      return str === "" ? "?" : explicitKey ? `? ${str}` : str;
    }
  } else if (allNullValues && !simpleKeys || value == null && explicitKey) {
    str = `? ${str}`;
    if (keyComment && !keyCommentDone) {
      str += lineComment(str, ctx.indent, commentString(keyComment));
    } else if (chompKeep && onChompKeep)
      onChompKeep();
    return str;
  }
  if (keyCommentDone)
    keyComment = null;
  if (explicitKey) {
    if (keyComment)
      str += lineComment(str, ctx.indent, commentString(keyComment));
    str = `? ${str}
${indent}:`;
  } else {
    str = `${str}:`;
    if (keyComment)
      str += lineComment(str, ctx.indent, commentString(keyComment));
  }
  let vsb, vcb, valueComment;
  if (isNode(value)) {
    vsb = !!value.spaceBefore;
    vcb = value.commentBefore;
    valueComment = value.comment;
  } else {
    vsb = false;
    vcb = null;
    valueComment = null;
    if (value && typeof value === "object")
      value = doc.createNode(value);
  }
  ctx.implicitKey = false;
  if (!explicitKey && !keyComment && isScalar(value))
    ctx.indentAtStart = str.length + 1;
  chompKeep = false;
  if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && isSeq(value) && !value.flow && !value.tag && !value.anchor) {
    ctx.indent = ctx.indent.substring(2);
  }
  let valueCommentDone = false;
  const valueStr = stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
  let ws = " ";
  if (keyComment || vsb || vcb) {
    ws = vsb ? "\n" : "";
    if (vcb) {
      const cs = commentString(vcb);
      ws += `
${indentComment(cs, ctx.indent)}`;
    }
    if (valueStr === "" && !ctx.inFlow) {
      if (ws === "\n" && valueComment)
        ws = "\n\n";
    } else {
      ws += `
${ctx.indent}`;
    }
  } else if (!explicitKey && isCollection(value)) {
    const vs0 = valueStr[0];
    const nl0 = valueStr.indexOf("\n");
    const hasNewline = nl0 !== -1;
    const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
    if (hasNewline || !flow) {
      let hasPropsLine = false;
      if (hasNewline && (vs0 === "&" || vs0 === "!")) {
        let sp0 = valueStr.indexOf(" ");
        if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
          sp0 = valueStr.indexOf(" ", sp0 + 1);
        }
        if (sp0 === -1 || nl0 < sp0)
          hasPropsLine = true;
      }
      if (!hasPropsLine)
        ws = `
${ctx.indent}`;
    }
  } else if (valueStr === "" || valueStr[0] === "\n") {
    ws = "";
  }
  str += ws + valueStr;
  if (ctx.inFlow) {
    if (valueCommentDone && onComment)
      onComment();
  } else if (valueComment && !valueCommentDone) {
    str += lineComment(str, ctx.indent, commentString(valueComment));
  } else if (chompKeep && onChompKeep) {
    onChompKeep();
  }
  return str;
}
var init_stringifyPair = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyPair.js"() {
    init_identity();
    init_Scalar();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/log.js
function warn(logLevel, warning2) {
  if (logLevel === "debug" || logLevel === "warn") {
    console.warn(warning2);
  }
}
var init_log = __esm({
  "node_modules/yaml/browser/dist/log.js"() {
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/merge.js
function addMergeToJSMap(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (isSeq(source))
    for (const it of source.items)
      mergeValue(ctx, map2, it);
  else if (Array.isArray(source))
    for (const it of source)
      mergeValue(ctx, map2, it);
  else
    mergeValue(ctx, map2, source);
}
function mergeValue(ctx, map2, value) {
  const source = resolveAliasValue(ctx, value);
  if (!isMap(source))
    throw new Error("Merge sources must be maps or map aliases");
  const srcMap = source.toJSON(null, ctx, Map);
  for (const [key2, value2] of srcMap) {
    if (map2 instanceof Map) {
      if (!map2.has(key2))
        map2.set(key2, value2);
    } else if (map2 instanceof Set) {
      map2.add(key2);
    } else if (!Object.prototype.hasOwnProperty.call(map2, key2)) {
      Object.defineProperty(map2, key2, {
        value: value2,
        writable: true,
        enumerable: true,
        configurable: true
      });
    }
  }
  return map2;
}
function resolveAliasValue(ctx, value) {
  return ctx && isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}
var MERGE_KEY, merge, isMergeKey;
var init_merge = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/merge.js"() {
    init_identity();
    init_Scalar();
    MERGE_KEY = "<<";
    merge = {
      identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
      default: "key",
      tag: "tag:yaml.org,2002:merge",
      test: /^<<$/,
      resolve: () => Object.assign(new Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
      }),
      stringify: () => MERGE_KEY
    };
    isMergeKey = (ctx, key2) => (merge.identify(key2) || isScalar(key2) && (!key2.type || key2.type === Scalar.PLAIN) && merge.identify(key2.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
  }
});

// node_modules/yaml/browser/dist/nodes/addPairToJSMap.js
function addPairToJSMap(ctx, map2, { key: key2, value }) {
  if (isNode(key2) && key2.addToJSMap)
    key2.addToJSMap(ctx, map2, value);
  else if (isMergeKey(ctx, key2))
    addMergeToJSMap(ctx, map2, value);
  else {
    const jsKey = toJS(key2, "", ctx);
    if (map2 instanceof Map) {
      map2.set(jsKey, toJS(value, jsKey, ctx));
    } else if (map2 instanceof Set) {
      map2.add(jsKey);
    } else {
      const stringKey = stringifyKey(key2, jsKey, ctx);
      const jsValue = toJS(value, stringKey, ctx);
      if (stringKey in map2)
        Object.defineProperty(map2, stringKey, {
          value: jsValue,
          writable: true,
          enumerable: true,
          configurable: true
        });
      else
        map2[stringKey] = jsValue;
    }
  }
  return map2;
}
function stringifyKey(key2, jsKey, ctx) {
  if (jsKey === null)
    return "";
  if (typeof jsKey !== "object")
    return String(jsKey);
  if (isNode(key2) && ctx?.doc) {
    const strCtx = createStringifyContext(ctx.doc, {});
    strCtx.anchors = /* @__PURE__ */ new Set();
    for (const node of ctx.anchors.keys())
      strCtx.anchors.add(node.anchor);
    strCtx.inFlow = true;
    strCtx.inStringifyKey = true;
    const strKey = key2.toString(strCtx);
    if (!ctx.mapKeyWarned) {
      let jsonStr = JSON.stringify(strKey);
      if (jsonStr.length > 40)
        jsonStr = jsonStr.substring(0, 36) + '..."';
      warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
      ctx.mapKeyWarned = true;
    }
    return strKey;
  }
  return JSON.stringify(jsKey);
}
var init_addPairToJSMap = __esm({
  "node_modules/yaml/browser/dist/nodes/addPairToJSMap.js"() {
    init_log();
    init_merge();
    init_stringify();
    init_identity();
    init_toJS();
  }
});

// node_modules/yaml/browser/dist/nodes/Pair.js
function createPair(key2, value, ctx) {
  const k = createNode(key2, void 0, ctx);
  const v = createNode(value, void 0, ctx);
  return new Pair(k, v);
}
var Pair;
var init_Pair = __esm({
  "node_modules/yaml/browser/dist/nodes/Pair.js"() {
    init_createNode();
    init_stringifyPair();
    init_addPairToJSMap();
    init_identity();
    Pair = class _Pair {
      constructor(key2, value = null) {
        Object.defineProperty(this, NODE_TYPE, { value: PAIR });
        this.key = key2;
        this.value = value;
      }
      clone(schema4) {
        let { key: key2, value } = this;
        if (isNode(key2))
          key2 = key2.clone(schema4);
        if (isNode(value))
          value = value.clone(schema4);
        return new _Pair(key2, value);
      }
      toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        return addPairToJSMap(ctx, pair, this);
      }
      toString(ctx, onComment, onChompKeep) {
        return ctx?.doc ? stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyCollection.js
function stringifyCollection(collection, ctx, options) {
  const flow = ctx.inFlow ?? collection.flow;
  const stringify4 = flow ? stringifyFlowCollection : stringifyBlockCollection;
  return stringify4(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
  const { indent, options: { commentString } } = ctx;
  const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
  let chompKeep = false;
  const lines = [];
  for (let i2 = 0; i2 < items.length; ++i2) {
    const item = items[i2];
    let comment2 = null;
    if (isNode(item)) {
      if (!chompKeep && item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
      if (item.comment)
        comment2 = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (!chompKeep && ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
      }
    }
    chompKeep = false;
    let str2 = stringify(item, itemCtx, () => comment2 = null, () => chompKeep = true);
    if (comment2)
      str2 += lineComment(str2, itemIndent, commentString(comment2));
    if (chompKeep && comment2)
      chompKeep = false;
    lines.push(blockItemPrefix + str2);
  }
  let str;
  if (lines.length === 0) {
    str = flowChars.start + flowChars.end;
  } else {
    str = lines[0];
    for (let i2 = 1; i2 < lines.length; ++i2) {
      const line = lines[i2];
      str += line ? `
${indent}${line}` : "\n";
    }
  }
  if (comment) {
    str += "\n" + indentComment(commentString(comment), indent);
    if (onComment)
      onComment();
  } else if (chompKeep && onChompKeep)
    onChompKeep();
  return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
  const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
  itemIndent += indentStep;
  const itemCtx = Object.assign({}, ctx, {
    indent: itemIndent,
    inFlow: true,
    type: null
  });
  let reqNewline = false;
  let linesAtValue = 0;
  const lines = [];
  for (let i2 = 0; i2 < items.length; ++i2) {
    const item = items[i2];
    let comment = null;
    if (isNode(item)) {
      if (item.spaceBefore)
        lines.push("");
      addCommentBefore(ctx, lines, item.commentBefore, false);
      if (item.comment)
        comment = item.comment;
    } else if (isPair(item)) {
      const ik = isNode(item.key) ? item.key : null;
      if (ik) {
        if (ik.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, ik.commentBefore, false);
        if (ik.comment)
          reqNewline = true;
      }
      const iv = isNode(item.value) ? item.value : null;
      if (iv) {
        if (iv.comment)
          comment = iv.comment;
        if (iv.commentBefore)
          reqNewline = true;
      } else if (item.value == null && ik?.comment) {
        comment = ik.comment;
      }
    }
    if (comment)
      reqNewline = true;
    let str = stringify(item, itemCtx, () => comment = null);
    reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
    if (i2 < items.length - 1) {
      str += ",";
    } else if (ctx.options.trailingComma) {
      if (ctx.options.lineWidth > 0) {
        reqNewline || (reqNewline = lines.reduce((sum2, line) => sum2 + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
      }
      if (reqNewline) {
        str += ",";
      }
    }
    if (comment)
      str += lineComment(str, itemIndent, commentString(comment));
    lines.push(str);
    linesAtValue = lines.length;
  }
  const { start: start3, end } = flowChars;
  if (lines.length === 0) {
    return start3 + end;
  } else {
    if (!reqNewline) {
      const len = lines.reduce((sum2, line) => sum2 + line.length + 2, 2);
      reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
    }
    if (reqNewline) {
      let str = start3;
      for (const line of lines)
        str += line ? `
${indentStep}${indent}${line}` : "\n";
      return `${str}
${indent}${end}`;
    } else {
      return `${start3}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
    }
  }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
  if (comment && chompKeep)
    comment = comment.replace(/^\n+/, "");
  if (comment) {
    const ic = indentComment(commentString(comment), indent);
    lines.push(ic.trimStart());
  }
}
var init_stringifyCollection = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyCollection.js"() {
    init_identity();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/nodes/YAMLMap.js
function findPair(items, key2) {
  const k = isScalar(key2) ? key2.value : key2;
  for (const it of items) {
    if (isPair(it)) {
      if (it.key === key2 || it.key === k)
        return it;
      if (isScalar(it.key) && it.key.value === k)
        return it;
    }
  }
  return void 0;
}
var YAMLMap;
var init_YAMLMap = __esm({
  "node_modules/yaml/browser/dist/nodes/YAMLMap.js"() {
    init_stringifyCollection();
    init_addPairToJSMap();
    init_Collection();
    init_identity();
    init_Pair();
    init_Scalar();
    YAMLMap = class extends Collection {
      static get tagName() {
        return "tag:yaml.org,2002:map";
      }
      constructor(schema4) {
        super(MAP, schema4);
        this.items = [];
      }
      /**
       * A generic collection parsing method that can be extended
       * to other node classes that inherit from YAMLMap
       */
      static from(schema4, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map2 = new this(schema4);
        const add = (key2, value) => {
          if (typeof replacer === "function")
            value = replacer.call(obj, key2, value);
          else if (Array.isArray(replacer) && !replacer.includes(key2))
            return;
          if (value !== void 0 || keepUndefined)
            map2.items.push(createPair(key2, value, ctx));
        };
        if (obj instanceof Map) {
          for (const [key2, value] of obj)
            add(key2, value);
        } else if (obj && typeof obj === "object") {
          for (const key2 of Object.keys(obj))
            add(key2, obj[key2]);
        }
        if (typeof schema4.sortMapEntries === "function") {
          map2.items.sort(schema4.sortMapEntries);
        }
        return map2;
      }
      /**
       * Adds a value to the collection.
       *
       * @param overwrite - If not set `true`, using a key that is already in the
       *   collection will throw. Otherwise, overwrites the previous value.
       */
      add(pair, overwrite2) {
        let _pair;
        if (isPair(pair))
          _pair = pair;
        else if (!pair || typeof pair !== "object" || !("key" in pair)) {
          _pair = new Pair(pair, pair?.value);
        } else
          _pair = new Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
          if (!overwrite2)
            throw new Error(`Key ${_pair.key} already set`);
          if (isScalar(prev.value) && isScalarValue(_pair.value))
            prev.value.value = _pair.value;
          else
            prev.value = _pair.value;
        } else if (sortEntries) {
          const i2 = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
          if (i2 === -1)
            this.items.push(_pair);
          else
            this.items.splice(i2, 0, _pair);
        } else {
          this.items.push(_pair);
        }
      }
      delete(key2) {
        const it = findPair(this.items, key2);
        if (!it)
          return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
      }
      get(key2, keepScalar) {
        const it = findPair(this.items, key2);
        const node = it?.value;
        return (!keepScalar && isScalar(node) ? node.value : node) ?? void 0;
      }
      has(key2) {
        return !!findPair(this.items, key2);
      }
      set(key2, value) {
        this.add(new Pair(key2, value), true);
      }
      /**
       * @param ctx - Conversion context, originally set in Document#toJS()
       * @param {Class} Type - If set, forces the returned collection type
       * @returns Instance of Type, Map, or Object
       */
      toJSON(_, ctx, Type) {
        const map2 = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        if (ctx?.onCreate)
          ctx.onCreate(map2);
        for (const item of this.items)
          addPairToJSMap(ctx, map2, item);
        return map2;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        for (const item of this.items) {
          if (!isPair(item))
            throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
          ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection(this, ctx, {
          blockItemPrefix: "",
          flowChars: { start: "{", end: "}" },
          itemIndent: ctx.indent || "",
          onChompKeep,
          onComment
        });
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/map.js
var map;
var init_map = __esm({
  "node_modules/yaml/browser/dist/schema/common/map.js"() {
    init_identity();
    init_YAMLMap();
    map = {
      collection: "map",
      default: true,
      nodeClass: YAMLMap,
      tag: "tag:yaml.org,2002:map",
      resolve(map2, onError) {
        if (!isMap(map2))
          onError("Expected a mapping for this tag");
        return map2;
      },
      createNode: (schema4, obj, ctx) => YAMLMap.from(schema4, obj, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/nodes/YAMLSeq.js
function asItemIndex(key2) {
  let idx = isScalar(key2) ? key2.value : key2;
  if (idx && typeof idx === "string")
    idx = Number(idx);
  return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
}
var YAMLSeq;
var init_YAMLSeq = __esm({
  "node_modules/yaml/browser/dist/nodes/YAMLSeq.js"() {
    init_createNode();
    init_stringifyCollection();
    init_Collection();
    init_identity();
    init_Scalar();
    init_toJS();
    YAMLSeq = class extends Collection {
      static get tagName() {
        return "tag:yaml.org,2002:seq";
      }
      constructor(schema4) {
        super(SEQ, schema4);
        this.items = [];
      }
      add(value) {
        this.items.push(value);
      }
      /**
       * Removes a value from the collection.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       *
       * @returns `true` if the item was found and removed.
       */
      delete(key2) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
      }
      get(key2, keepScalar) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          return void 0;
        const it = this.items[idx];
        return !keepScalar && isScalar(it) ? it.value : it;
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       */
      has(key2) {
        const idx = asItemIndex(key2);
        return typeof idx === "number" && idx < this.items.length;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       *
       * If `key` does not contain a representation of an integer, this will throw.
       * It may be wrapped in a `Scalar`.
       */
      set(key2, value) {
        const idx = asItemIndex(key2);
        if (typeof idx !== "number")
          throw new Error(`Expected a valid index, not ${key2}.`);
        const prev = this.items[idx];
        if (isScalar(prev) && isScalarValue(value))
          prev.value = value;
        else
          this.items[idx] = value;
      }
      toJSON(_, ctx) {
        const seq2 = [];
        if (ctx?.onCreate)
          ctx.onCreate(seq2);
        let i2 = 0;
        for (const item of this.items)
          seq2.push(toJS(item, String(i2++), ctx));
        return seq2;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        return stringifyCollection(this, ctx, {
          blockItemPrefix: "- ",
          flowChars: { start: "[", end: "]" },
          itemIndent: (ctx.indent || "") + "  ",
          onChompKeep,
          onComment
        });
      }
      static from(schema4, obj, ctx) {
        const { replacer } = ctx;
        const seq2 = new this(schema4);
        if (obj && Symbol.iterator in Object(obj)) {
          let i2 = 0;
          for (let it of obj) {
            if (typeof replacer === "function") {
              const key2 = obj instanceof Set ? it : String(i2++);
              it = replacer.call(obj, key2, it);
            }
            seq2.items.push(createNode(it, void 0, ctx));
          }
        }
        return seq2;
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/seq.js
var seq;
var init_seq = __esm({
  "node_modules/yaml/browser/dist/schema/common/seq.js"() {
    init_identity();
    init_YAMLSeq();
    seq = {
      collection: "seq",
      default: true,
      nodeClass: YAMLSeq,
      tag: "tag:yaml.org,2002:seq",
      resolve(seq2, onError) {
        if (!isSeq(seq2))
          onError("Expected a sequence for this tag");
        return seq2;
      },
      createNode: (schema4, obj, ctx) => YAMLSeq.from(schema4, obj, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/string.js
var string;
var init_string = __esm({
  "node_modules/yaml/browser/dist/schema/common/string.js"() {
    init_stringifyString();
    string = {
      identify: (value) => typeof value === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString(item, ctx, onComment, onChompKeep);
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/common/null.js
var nullTag;
var init_null = __esm({
  "node_modules/yaml/browser/dist/schema/common/null.js"() {
    init_Scalar();
    nullTag = {
      identify: (value) => value == null,
      createNode: () => new Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^(?:~|[Nn]ull|NULL)?$/,
      resolve: () => new Scalar(null),
      stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/bool.js
var boolTag;
var init_bool = __esm({
  "node_modules/yaml/browser/dist/schema/core/bool.js"() {
    init_Scalar();
    boolTag = {
      identify: (value) => typeof value === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
      resolve: (str) => new Scalar(str[0] === "t" || str[0] === "T"),
      stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
          const sv = source[0] === "t" || source[0] === "T";
          if (value === sv)
            return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyNumber.js
function stringifyNumber({ format, minFractionDigits, tag, value }) {
  if (typeof value === "bigint")
    return String(value);
  const num = typeof value === "number" ? value : Number(value);
  if (!isFinite(num))
    return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
  let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
  if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
    let i2 = n.indexOf(".");
    if (i2 < 0) {
      i2 = n.length;
      n += ".";
    }
    let d = minFractionDigits - (n.length - i2 - 1);
    while (d-- > 0)
      n += "0";
  }
  return n;
}
var init_stringifyNumber = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyNumber.js"() {
  }
});

// node_modules/yaml/browser/dist/schema/core/float.js
var floatNaN, floatExp, float;
var init_float = __esm({
  "node_modules/yaml/browser/dist/schema/core/float.js"() {
    init_Scalar();
    init_stringifyNumber();
    floatNaN = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber
    };
    floatExp = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber(node);
      }
    };
    float = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
      resolve(str) {
        const node = new Scalar(parseFloat(str));
        const dot = str.indexOf(".");
        if (dot !== -1 && str[str.length - 1] === "0")
          node.minFractionDigits = str.length - dot - 1;
        return node;
      },
      stringify: stringifyNumber
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/int.js
function intStringify(node, radix, prefix) {
  const { value } = node;
  if (intIdentify(value) && value >= 0)
    return prefix + value.toString(radix);
  return stringifyNumber(node);
}
var intIdentify, intResolve, intOct, int, intHex;
var init_int = __esm({
  "node_modules/yaml/browser/dist/schema/core/int.js"() {
    init_stringifyNumber();
    intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
    intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
    intOct = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^0o[0-7]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
      stringify: (node) => intStringify(node, 8, "0o")
    };
    int = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber
    };
    intHex = {
      identify: (value) => intIdentify(value) && value >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^0x[0-9a-fA-F]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
  }
});

// node_modules/yaml/browser/dist/schema/core/schema.js
var schema;
var init_schema = __esm({
  "node_modules/yaml/browser/dist/schema/core/schema.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_bool();
    init_float();
    init_int();
    schema = [
      map,
      seq,
      string,
      nullTag,
      boolTag,
      intOct,
      int,
      intHex,
      floatNaN,
      floatExp,
      float
    ];
  }
});

// node_modules/yaml/browser/dist/schema/json/schema.js
function intIdentify2(value) {
  return typeof value === "bigint" || Number.isInteger(value);
}
var stringifyJSON, jsonScalars, jsonError, schema2;
var init_schema2 = __esm({
  "node_modules/yaml/browser/dist/schema/json/schema.js"() {
    init_Scalar();
    init_map();
    init_seq();
    stringifyJSON = ({ value }) => JSON.stringify(value);
    jsonScalars = [
      {
        identify: (value) => typeof value === "string",
        default: true,
        tag: "tag:yaml.org,2002:str",
        resolve: (str) => str,
        stringify: stringifyJSON
      },
      {
        identify: (value) => value == null,
        createNode: () => new Scalar(null),
        default: true,
        tag: "tag:yaml.org,2002:null",
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
      },
      {
        identify: (value) => typeof value === "boolean",
        default: true,
        tag: "tag:yaml.org,2002:bool",
        test: /^true$|^false$/,
        resolve: (str) => str === "true",
        stringify: stringifyJSON
      },
      {
        identify: intIdentify2,
        default: true,
        tag: "tag:yaml.org,2002:int",
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify2(value) ? value.toString() : JSON.stringify(value)
      },
      {
        identify: (value) => typeof value === "number",
        default: true,
        tag: "tag:yaml.org,2002:float",
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: (str) => parseFloat(str),
        stringify: stringifyJSON
      }
    ];
    jsonError = {
      default: true,
      tag: "",
      test: /^/,
      resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
      }
    };
    schema2 = [map, seq].concat(jsonScalars, jsonError);
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/binary.js
var binary;
var init_binary = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/binary.js"() {
    init_Scalar();
    init_stringifyString();
    binary = {
      identify: (value) => value instanceof Uint8Array,
      // Buffer inherits from Uint8Array
      default: false,
      tag: "tag:yaml.org,2002:binary",
      /**
       * Returns a Buffer in node and an Uint8Array in browsers
       *
       * To use the resulting buffer as an image, you'll want to do something like:
       *
       *   const blob = new Blob([buffer], { type: 'image/jpeg' })
       *   document.querySelector('#photo').src = URL.createObjectURL(blob)
       */
      resolve(src, onError) {
        if (typeof atob === "function") {
          const str = atob(src.replace(/[\n\r]/g, ""));
          const buffer = new Uint8Array(str.length);
          for (let i2 = 0; i2 < str.length; ++i2)
            buffer[i2] = str.charCodeAt(i2);
          return buffer;
        } else {
          onError("This environment does not support reading binary tags; either Buffer or atob is required");
          return src;
        }
      },
      stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
          return "";
        const buf = value;
        let str;
        if (typeof btoa === "function") {
          let s = "";
          for (let i2 = 0; i2 < buf.length; ++i2)
            s += String.fromCharCode(buf[i2]);
          str = btoa(s);
        } else {
          throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
        }
        type ?? (type = Scalar.BLOCK_LITERAL);
        if (type !== Scalar.QUOTE_DOUBLE) {
          const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
          const n = Math.ceil(str.length / lineWidth);
          const lines = new Array(n);
          for (let i2 = 0, o = 0; i2 < n; ++i2, o += lineWidth) {
            lines[i2] = str.substr(o, lineWidth);
          }
          str = lines.join(type === Scalar.BLOCK_LITERAL ? "\n" : " ");
        }
        return stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/pairs.js
function resolvePairs(seq2, onError) {
  if (isSeq(seq2)) {
    for (let i2 = 0; i2 < seq2.items.length; ++i2) {
      let item = seq2.items[i2];
      if (isPair(item))
        continue;
      else if (isMap(item)) {
        if (item.items.length > 1)
          onError("Each pair must have its own sequence indicator");
        const pair = item.items[0] || new Pair(new Scalar(null));
        if (item.commentBefore)
          pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
        if (item.comment) {
          const cn = pair.value ?? pair.key;
          cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
        }
        item = pair;
      }
      seq2.items[i2] = isPair(item) ? item : new Pair(item);
    }
  } else
    onError("Expected a sequence for this tag");
  return seq2;
}
function createPairs(schema4, iterable, ctx) {
  const { replacer } = ctx;
  const pairs2 = new YAMLSeq(schema4);
  pairs2.tag = "tag:yaml.org,2002:pairs";
  let i2 = 0;
  if (iterable && Symbol.iterator in Object(iterable))
    for (let it of iterable) {
      if (typeof replacer === "function")
        it = replacer.call(iterable, String(i2++), it);
      let key2, value;
      if (Array.isArray(it)) {
        if (it.length === 2) {
          key2 = it[0];
          value = it[1];
        } else
          throw new TypeError(`Expected [key, value] tuple: ${it}`);
      } else if (it && it instanceof Object) {
        const keys = Object.keys(it);
        if (keys.length === 1) {
          key2 = keys[0];
          value = it[key2];
        } else {
          throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
        }
      } else {
        key2 = it;
      }
      pairs2.items.push(createPair(key2, value, ctx));
    }
  return pairs2;
}
var pairs;
var init_pairs = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/pairs.js"() {
    init_identity();
    init_Pair();
    init_Scalar();
    init_YAMLSeq();
    pairs = {
      collection: "seq",
      default: false,
      tag: "tag:yaml.org,2002:pairs",
      resolve: resolvePairs,
      createNode: createPairs
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/omap.js
var YAMLOMap, omap;
var init_omap = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/omap.js"() {
    init_identity();
    init_toJS();
    init_YAMLMap();
    init_YAMLSeq();
    init_pairs();
    YAMLOMap = class _YAMLOMap extends YAMLSeq {
      constructor() {
        super();
        this.add = YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.prototype.set.bind(this);
        this.tag = _YAMLOMap.tag;
      }
      /**
       * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
       * but TypeScript won't allow widening the signature of a child method.
       */
      toJSON(_, ctx) {
        if (!ctx)
          return super.toJSON(_);
        const map2 = /* @__PURE__ */ new Map();
        if (ctx?.onCreate)
          ctx.onCreate(map2);
        for (const pair of this.items) {
          let key2, value;
          if (isPair(pair)) {
            key2 = toJS(pair.key, "", ctx);
            value = toJS(pair.value, key2, ctx);
          } else {
            key2 = toJS(pair, "", ctx);
          }
          if (map2.has(key2))
            throw new Error("Ordered maps must not include duplicate keys");
          map2.set(key2, value);
        }
        return map2;
      }
      static from(schema4, iterable, ctx) {
        const pairs2 = createPairs(schema4, iterable, ctx);
        const omap2 = new this();
        omap2.items = pairs2.items;
        return omap2;
      }
    };
    YAMLOMap.tag = "tag:yaml.org,2002:omap";
    omap = {
      collection: "seq",
      identify: (value) => value instanceof Map,
      nodeClass: YAMLOMap,
      default: false,
      tag: "tag:yaml.org,2002:omap",
      resolve(seq2, onError) {
        const pairs2 = resolvePairs(seq2, onError);
        const seenKeys = [];
        for (const { key: key2 } of pairs2.items) {
          if (isScalar(key2)) {
            if (seenKeys.includes(key2.value)) {
              onError(`Ordered maps must not include duplicate keys: ${key2.value}`);
            } else {
              seenKeys.push(key2.value);
            }
          }
        }
        return Object.assign(new YAMLOMap(), pairs2);
      },
      createNode: (schema4, iterable, ctx) => YAMLOMap.from(schema4, iterable, ctx)
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/bool.js
function boolStringify({ value, source }, ctx) {
  const boolObj = value ? trueTag : falseTag;
  if (source && boolObj.test.test(source))
    return source;
  return value ? ctx.options.trueStr : ctx.options.falseStr;
}
var trueTag, falseTag;
var init_bool2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/bool.js"() {
    init_Scalar();
    trueTag = {
      identify: (value) => value === true,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
      resolve: () => new Scalar(true),
      stringify: boolStringify
    };
    falseTag = {
      identify: (value) => value === false,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
      resolve: () => new Scalar(false),
      stringify: boolStringify
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/float.js
var floatNaN2, floatExp2, float2;
var init_float2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/float.js"() {
    init_Scalar();
    init_stringifyNumber();
    floatNaN2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber
    };
    floatExp2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str.replace(/_/g, "")),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber(node);
      }
    };
    float2 = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
      resolve(str) {
        const node = new Scalar(parseFloat(str.replace(/_/g, "")));
        const dot = str.indexOf(".");
        if (dot !== -1) {
          const f = str.substring(dot + 1).replace(/_/g, "");
          if (f[f.length - 1] === "0")
            node.minFractionDigits = f.length;
        }
        return node;
      },
      stringify: stringifyNumber
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/int.js
function intResolve2(str, offset, radix, { intAsBigInt }) {
  const sign = str[0];
  if (sign === "-" || sign === "+")
    offset += 1;
  str = str.substring(offset).replace(/_/g, "");
  if (intAsBigInt) {
    switch (radix) {
      case 2:
        str = `0b${str}`;
        break;
      case 8:
        str = `0o${str}`;
        break;
      case 16:
        str = `0x${str}`;
        break;
    }
    const n2 = BigInt(str);
    return sign === "-" ? BigInt(-1) * n2 : n2;
  }
  const n = parseInt(str, radix);
  return sign === "-" ? -1 * n : n;
}
function intStringify2(node, radix, prefix) {
  const { value } = node;
  if (intIdentify3(value)) {
    const str = value.toString(radix);
    return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
  }
  return stringifyNumber(node);
}
var intIdentify3, intBin, intOct2, int2, intHex2;
var init_int2 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/int.js"() {
    init_stringifyNumber();
    intIdentify3 = (value) => typeof value === "bigint" || Number.isInteger(value);
    intBin = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "BIN",
      test: /^[-+]?0b[0-1_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 2, 2, opt),
      stringify: (node) => intStringify2(node, 2, "0b")
    };
    intOct2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^[-+]?0[0-7_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 1, 8, opt),
      stringify: (node) => intStringify2(node, 8, "0")
    };
    int2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9][0-9_]*$/,
      resolve: (str, _onError, opt) => intResolve2(str, 0, 10, opt),
      stringify: stringifyNumber
    };
    intHex2 = {
      identify: intIdentify3,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^[-+]?0x[0-9a-fA-F_]+$/,
      resolve: (str, _onError, opt) => intResolve2(str, 2, 16, opt),
      stringify: (node) => intStringify2(node, 16, "0x")
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/set.js
var YAMLSet, set;
var init_set = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/set.js"() {
    init_identity();
    init_Pair();
    init_YAMLMap();
    YAMLSet = class _YAMLSet extends YAMLMap {
      constructor(schema4) {
        super(schema4);
        this.tag = _YAMLSet.tag;
      }
      add(key2) {
        let pair;
        if (isPair(key2))
          pair = key2;
        else if (key2 && typeof key2 === "object" && "key" in key2 && "value" in key2 && key2.value === null)
          pair = new Pair(key2.key, null);
        else
          pair = new Pair(key2, null);
        const prev = findPair(this.items, pair.key);
        if (!prev)
          this.items.push(pair);
      }
      /**
       * If `keepPair` is `true`, returns the Pair matching `key`.
       * Otherwise, returns the value of that Pair's key.
       */
      get(key2, keepPair) {
        const pair = findPair(this.items, key2);
        return !keepPair && isPair(pair) ? isScalar(pair.key) ? pair.key.value : pair.key : pair;
      }
      set(key2, value) {
        if (typeof value !== "boolean")
          throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = findPair(this.items, key2);
        if (prev && !value) {
          this.items.splice(this.items.indexOf(prev), 1);
        } else if (!prev && value) {
          this.items.push(new Pair(key2));
        }
      }
      toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        if (this.hasAllNullValues(true))
          return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
          throw new Error("Set items must all have null values");
      }
      static from(schema4, iterable, ctx) {
        const { replacer } = ctx;
        const set2 = new this(schema4);
        if (iterable && Symbol.iterator in Object(iterable))
          for (let value of iterable) {
            if (typeof replacer === "function")
              value = replacer.call(iterable, value, value);
            set2.items.push(createPair(value, null, ctx));
          }
        return set2;
      }
    };
    YAMLSet.tag = "tag:yaml.org,2002:set";
    set = {
      collection: "map",
      identify: (value) => value instanceof Set,
      nodeClass: YAMLSet,
      default: false,
      tag: "tag:yaml.org,2002:set",
      createNode: (schema4, iterable, ctx) => YAMLSet.from(schema4, iterable, ctx),
      resolve(map2, onError) {
        if (isMap(map2)) {
          if (map2.hasAllNullValues(true))
            return Object.assign(new YAMLSet(), map2);
          else
            onError("Set items must all have null values");
        } else
          onError("Expected a mapping for this tag");
        return map2;
      }
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/timestamp.js
function parseSexagesimal(str, asBigInt) {
  const sign = str[0];
  const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
  const num = (n) => asBigInt ? BigInt(n) : Number(n);
  const res = parts.replace(/_/g, "").split(":").reduce((res2, p) => res2 * num(60) + num(p), num(0));
  return sign === "-" ? num(-1) * res : res;
}
function stringifySexagesimal(node) {
  let { value } = node;
  let num = (n) => n;
  if (typeof value === "bigint")
    num = (n) => BigInt(n);
  else if (isNaN(value) || !isFinite(value))
    return stringifyNumber(node);
  let sign = "";
  if (value < 0) {
    sign = "-";
    value *= num(-1);
  }
  const _60 = num(60);
  const parts = [value % _60];
  if (value < 60) {
    parts.unshift(0);
  } else {
    value = (value - parts[0]) / _60;
    parts.unshift(value % _60);
    if (value >= 60) {
      value = (value - parts[0]) / _60;
      parts.unshift(value);
    }
  }
  return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
}
var intTime, floatTime, timestamp;
var init_timestamp = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/timestamp.js"() {
    init_stringifyNumber();
    intTime = {
      identify: (value) => typeof value === "bigint" || Number.isInteger(value),
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
      resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
      stringify: stringifySexagesimal
    };
    floatTime = {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
      resolve: (str) => parseSexagesimal(str, false),
      stringify: stringifySexagesimal
    };
    timestamp = {
      identify: (value) => value instanceof Date,
      default: true,
      tag: "tag:yaml.org,2002:timestamp",
      // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
      // may be omitted altogether, resulting in a date format. In such a case, the time part is
      // assumed to be 00:00:00Z (start of day, UTC).
      test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
      resolve(str) {
        const match3 = str.match(timestamp.test);
        if (!match3)
          throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
        const [, year, month, day, hour, minute, second] = match3.map(Number);
        const millisec = match3[7] ? Number((match3[7] + "00").substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match3[8];
        if (tz && tz !== "Z") {
          let d = parseSexagesimal(tz, false);
          if (Math.abs(d) < 30)
            d *= 60;
          date -= 6e4 * d;
        }
        return new Date(date);
      },
      stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
    };
  }
});

// node_modules/yaml/browser/dist/schema/yaml-1.1/schema.js
var schema3;
var init_schema3 = __esm({
  "node_modules/yaml/browser/dist/schema/yaml-1.1/schema.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_binary();
    init_bool2();
    init_float2();
    init_int2();
    init_merge();
    init_omap();
    init_pairs();
    init_set();
    init_timestamp();
    schema3 = [
      map,
      seq,
      string,
      nullTag,
      trueTag,
      falseTag,
      intBin,
      intOct2,
      int2,
      intHex2,
      floatNaN2,
      floatExp2,
      float2,
      binary,
      merge,
      omap,
      pairs,
      set,
      intTime,
      floatTime,
      timestamp
    ];
  }
});

// node_modules/yaml/browser/dist/schema/tags.js
function getTags(customTags, schemaName, addMergeTag) {
  const schemaTags = schemas.get(schemaName);
  if (schemaTags && !customTags) {
    return addMergeTag && !schemaTags.includes(merge) ? schemaTags.concat(merge) : schemaTags.slice();
  }
  let tags = schemaTags;
  if (!tags) {
    if (Array.isArray(customTags))
      tags = [];
    else {
      const keys = Array.from(schemas.keys()).filter((key2) => key2 !== "yaml11").map((key2) => JSON.stringify(key2)).join(", ");
      throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
    }
  }
  if (Array.isArray(customTags)) {
    for (const tag of customTags)
      tags = tags.concat(tag);
  } else if (typeof customTags === "function") {
    tags = customTags(tags.slice());
  }
  if (addMergeTag)
    tags = tags.concat(merge);
  return tags.reduce((tags2, tag) => {
    const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
    if (!tagObj) {
      const tagName = JSON.stringify(tag);
      const keys = Object.keys(tagsByName).map((key2) => JSON.stringify(key2)).join(", ");
      throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
    }
    if (!tags2.includes(tagObj))
      tags2.push(tagObj);
    return tags2;
  }, []);
}
var schemas, tagsByName, coreKnownTags;
var init_tags = __esm({
  "node_modules/yaml/browser/dist/schema/tags.js"() {
    init_map();
    init_null();
    init_seq();
    init_string();
    init_bool();
    init_float();
    init_int();
    init_schema();
    init_schema2();
    init_binary();
    init_merge();
    init_omap();
    init_pairs();
    init_schema3();
    init_set();
    init_timestamp();
    schemas = /* @__PURE__ */ new Map([
      ["core", schema],
      ["failsafe", [map, seq, string]],
      ["json", schema2],
      ["yaml11", schema3],
      ["yaml-1.1", schema3]
    ]);
    tagsByName = {
      binary,
      bool: boolTag,
      float,
      floatExp,
      floatNaN,
      floatTime,
      int,
      intHex,
      intOct,
      intTime,
      map,
      merge,
      null: nullTag,
      omap,
      pairs,
      seq,
      set,
      timestamp
    };
    coreKnownTags = {
      "tag:yaml.org,2002:binary": binary,
      "tag:yaml.org,2002:merge": merge,
      "tag:yaml.org,2002:omap": omap,
      "tag:yaml.org,2002:pairs": pairs,
      "tag:yaml.org,2002:set": set,
      "tag:yaml.org,2002:timestamp": timestamp
    };
  }
});

// node_modules/yaml/browser/dist/schema/Schema.js
var sortMapEntriesByKey, Schema;
var init_Schema = __esm({
  "node_modules/yaml/browser/dist/schema/Schema.js"() {
    init_identity();
    init_map();
    init_seq();
    init_string();
    init_tags();
    sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
    Schema = class _Schema {
      constructor({ compat, customTags, merge: merge2, resolveKnownTags, schema: schema4, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat) ? getTags(compat, "compat") : compat ? getTags(null, compat) : null;
        this.name = typeof schema4 === "string" && schema4 || "core";
        this.knownTags = resolveKnownTags ? coreKnownTags : {};
        this.tags = getTags(customTags, this.name, merge2);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, MAP, { value: map });
        Object.defineProperty(this, SCALAR, { value: string });
        Object.defineProperty(this, SEQ, { value: seq });
        this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
      }
      clone() {
        const copy = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
      }
    };
  }
});

// node_modules/yaml/browser/dist/stringify/stringifyDocument.js
function stringifyDocument(doc, options) {
  const lines = [];
  let hasDirectives = options.directives === true;
  if (options.directives !== false && doc.directives) {
    const dir = doc.directives.toString(doc);
    if (dir) {
      lines.push(dir);
      hasDirectives = true;
    } else if (doc.directives.docStart)
      hasDirectives = true;
  }
  if (hasDirectives)
    lines.push("---");
  const ctx = createStringifyContext(doc, options);
  const { commentString } = ctx.options;
  if (doc.commentBefore) {
    if (lines.length !== 1)
      lines.unshift("");
    const cs = commentString(doc.commentBefore);
    lines.unshift(indentComment(cs, ""));
  }
  let chompKeep = false;
  let contentComment = null;
  if (doc.contents) {
    if (isNode(doc.contents)) {
      if (doc.contents.spaceBefore && hasDirectives)
        lines.push("");
      if (doc.contents.commentBefore) {
        const cs = commentString(doc.contents.commentBefore);
        lines.push(indentComment(cs, ""));
      }
      ctx.forceBlockIndent = !!doc.comment;
      contentComment = doc.contents.comment;
    }
    const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
    let body = stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
    if (contentComment)
      body += lineComment(body, "", commentString(contentComment));
    if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
      lines[lines.length - 1] = `--- ${body}`;
    } else
      lines.push(body);
  } else {
    lines.push(stringify(doc.contents, ctx));
  }
  if (doc.directives?.docEnd) {
    if (doc.comment) {
      const cs = commentString(doc.comment);
      if (cs.includes("\n")) {
        lines.push("...");
        lines.push(indentComment(cs, ""));
      } else {
        lines.push(`... ${cs}`);
      }
    } else {
      lines.push("...");
    }
  } else {
    let dc = doc.comment;
    if (dc && chompKeep)
      dc = dc.replace(/^\n+/, "");
    if (dc) {
      if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
        lines.push("");
      lines.push(indentComment(commentString(dc), ""));
    }
  }
  return lines.join("\n") + "\n";
}
var init_stringifyDocument = __esm({
  "node_modules/yaml/browser/dist/stringify/stringifyDocument.js"() {
    init_identity();
    init_stringify();
    init_stringifyComment();
  }
});

// node_modules/yaml/browser/dist/doc/Document.js
function assertCollection(contents) {
  if (isCollection(contents))
    return true;
  throw new Error("Expected a YAML collection as document contents");
}
var Document;
var init_Document = __esm({
  "node_modules/yaml/browser/dist/doc/Document.js"() {
    init_Alias();
    init_Collection();
    init_identity();
    init_Pair();
    init_toJS();
    init_Schema();
    init_stringifyDocument();
    init_anchors();
    init_applyReviver();
    init_createNode();
    init_directives();
    Document = class _Document {
      constructor(value, replacer, options) {
        this.commentBefore = null;
        this.comment = null;
        this.errors = [];
        this.warnings = [];
        Object.defineProperty(this, NODE_TYPE, { value: DOC });
        let _replacer = null;
        if (typeof replacer === "function" || Array.isArray(replacer)) {
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const opt = Object.assign({
          intAsBigInt: false,
          keepSourceTokens: false,
          logLevel: "warn",
          prettyErrors: true,
          strict: true,
          stringKeys: false,
          uniqueKeys: true,
          version: "1.2"
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
          this.directives = options._directives.atDocument();
          if (this.directives.yaml.explicit)
            version = this.directives.yaml.version;
        } else
          this.directives = new Directives({ version });
        this.setSchema(version, options);
        this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
      }
      /**
       * Create a deep copy of this Document and its contents.
       *
       * Custom Node values that inherit from `Object` still refer to their original instances.
       */
      clone() {
        const copy = Object.create(_Document.prototype, {
          [NODE_TYPE]: { value: DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
          copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        copy.contents = isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** Adds a value to the document. */
      add(value) {
        if (assertCollection(this.contents))
          this.contents.add(value);
      }
      /** Adds a value to the document. */
      addIn(path61, value) {
        if (assertCollection(this.contents))
          this.contents.addIn(path61, value);
      }
      /**
       * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
       *
       * If `node` already has an anchor, `name` is ignored.
       * Otherwise, the `node.anchor` value will be set to `name`,
       * or if an anchor with that name is already present in the document,
       * `name` will be used as a prefix for a new unique anchor.
       * If `name` is undefined, the generated anchor will use 'a' as a prefix.
       */
      createAlias(node, name3) {
        if (!node.anchor) {
          const prev = anchorNames(this);
          node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          !name3 || prev.has(name3) ? findNewAnchor(name3 || "a", prev) : name3;
        }
        return new Alias(node.anchor);
      }
      createNode(value, replacer, options) {
        let _replacer = void 0;
        if (typeof replacer === "function") {
          value = replacer.call({ "": value }, "", value);
          _replacer = replacer;
        } else if (Array.isArray(replacer)) {
          const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
          const asStr = replacer.filter(keyToStr).map(String);
          if (asStr.length > 0)
            replacer = replacer.concat(asStr);
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = createNodeAnchors(
          this,
          // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          anchorPrefix || "a"
        );
        const ctx = {
          aliasDuplicateObjects: aliasDuplicateObjects ?? true,
          keepUndefined: keepUndefined ?? false,
          onAnchor,
          onTagObj,
          replacer: _replacer,
          schema: this.schema,
          sourceObjects
        };
        const node = createNode(value, tag, ctx);
        if (flow && isCollection(node))
          node.flow = true;
        setAnchors();
        return node;
      }
      /**
       * Convert a key and a value into a `Pair` using the current schema,
       * recursively wrapping all values as `Scalar` or `Collection` nodes.
       */
      createPair(key2, value, options = {}) {
        const k = this.createNode(key2, null, options);
        const v = this.createNode(value, null, options);
        return new Pair(k, v);
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      delete(key2) {
        return assertCollection(this.contents) ? this.contents.delete(key2) : false;
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path61) {
        if (isEmptyPath(path61)) {
          if (this.contents == null)
            return false;
          this.contents = null;
          return true;
        }
        return assertCollection(this.contents) ? this.contents.deleteIn(path61) : false;
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      get(key2, keepScalar) {
        return isCollection(this.contents) ? this.contents.get(key2, keepScalar) : void 0;
      }
      /**
       * Returns item at `path`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path61, keepScalar) {
        if (isEmptyPath(path61))
          return !keepScalar && isScalar(this.contents) ? this.contents.value : this.contents;
        return isCollection(this.contents) ? this.contents.getIn(path61, keepScalar) : void 0;
      }
      /**
       * Checks if the document includes a value with the key `key`.
       */
      has(key2) {
        return isCollection(this.contents) ? this.contents.has(key2) : false;
      }
      /**
       * Checks if the document includes a value at `path`.
       */
      hasIn(path61) {
        if (isEmptyPath(path61))
          return this.contents !== void 0;
        return isCollection(this.contents) ? this.contents.hasIn(path61) : false;
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      set(key2, value) {
        if (this.contents == null) {
          this.contents = collectionFromPath(this.schema, [key2], value);
        } else if (assertCollection(this.contents)) {
          this.contents.set(key2, value);
        }
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path61, value) {
        if (isEmptyPath(path61)) {
          this.contents = value;
        } else if (this.contents == null) {
          this.contents = collectionFromPath(this.schema, Array.from(path61), value);
        } else if (assertCollection(this.contents)) {
          this.contents.setIn(path61, value);
        }
      }
      /**
       * Change the YAML version and schema used by the document.
       * A `null` version disables support for directives, explicit tags, anchors, and aliases.
       * It also requires the `schema` option to be given as a `Schema` instance value.
       *
       * Overrides all previously set schema options.
       */
      setSchema(version, options = {}) {
        if (typeof version === "number")
          version = String(version);
        let opt;
        switch (version) {
          case "1.1":
            if (this.directives)
              this.directives.yaml.version = "1.1";
            else
              this.directives = new Directives({ version: "1.1" });
            opt = { resolveKnownTags: false, schema: "yaml-1.1" };
            break;
          case "1.2":
          case "next":
            if (this.directives)
              this.directives.yaml.version = version;
            else
              this.directives = new Directives({ version });
            opt = { resolveKnownTags: true, schema: "core" };
            break;
          case null:
            if (this.directives)
              delete this.directives;
            opt = null;
            break;
          default: {
            const sv = JSON.stringify(version);
            throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
          }
        }
        if (options.schema instanceof Object)
          this.schema = options.schema;
        else if (opt)
          this.schema = new Schema(Object.assign(opt, options));
        else
          throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
      }
      // json & jsonArg are only used from toJSON()
      toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc: this,
          keep: !json,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS(this.contents, jsonArg ?? "", ctx);
        if (typeof onAnchor === "function")
          for (const { count, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count);
        return typeof reviver === "function" ? applyReviver(reviver, { "": res }, "", res) : res;
      }
      /**
       * A JSON representation of the document `contents`.
       *
       * @param jsonArg Used by `JSON.stringify` to indicate the array index or
       *   property name.
       */
      toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
      }
      /** A YAML representation of the document. */
      toString(options = {}) {
        if (this.errors.length > 0)
          throw new Error("Document with errors cannot be stringified");
        if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
          const s = JSON.stringify(options.indent);
          throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument(this, options);
      }
    };
  }
});

// node_modules/yaml/browser/dist/errors.js
var YAMLError, YAMLParseError, YAMLWarning, prettifyError;
var init_errors2 = __esm({
  "node_modules/yaml/browser/dist/errors.js"() {
    YAMLError = class extends Error {
      constructor(name3, pos, code, message) {
        super();
        this.name = name3;
        this.code = code;
        this.message = message;
        this.pos = pos;
      }
    };
    YAMLParseError = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLParseError", pos, code, message);
      }
    };
    YAMLWarning = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLWarning", pos, code, message);
      }
    };
    prettifyError = (src, lc) => (error2) => {
      if (error2.pos[0] === -1)
        return;
      error2.linePos = error2.pos.map((pos) => lc.linePos(pos));
      const { line, col } = error2.linePos[0];
      error2.message += ` at line ${line}, column ${col}`;
      let ci = col - 1;
      let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
      if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = "\u2026" + lineStr.substring(trimStart);
        ci -= trimStart - 1;
      }
      if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + "\u2026";
      if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
          prev = prev.substring(0, 79) + "\u2026\n";
        lineStr = prev + lineStr;
      }
      if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error2.linePos[1];
        if (end?.line === line && end.col > col) {
          count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = " ".repeat(ci) + "^".repeat(count);
        error2.message += `:

${lineStr}
${pointer}
`;
      }
    };
  }
});

// node_modules/yaml/browser/dist/compose/resolve-props.js
function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
  let spaceBefore = false;
  let atNewline = startOnNewline;
  let hasSpace = startOnNewline;
  let comment = "";
  let commentSep = "";
  let hasNewline = false;
  let reqSpace = false;
  let tab = null;
  let anchor2 = null;
  let tag = null;
  let newlineAfterProp = null;
  let comma = null;
  let found = null;
  let start3 = null;
  for (const token of tokens) {
    if (reqSpace) {
      if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
        onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      reqSpace = false;
    }
    if (tab) {
      if (atNewline && token.type !== "comment" && token.type !== "newline") {
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      }
      tab = null;
    }
    switch (token.type) {
      case "space":
        if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) {
          tab = token;
        }
        hasSpace = true;
        break;
      case "comment": {
        if (!hasSpace)
          onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
        const cb = token.source.substring(1) || " ";
        if (!comment)
          comment = cb;
        else
          comment += commentSep + cb;
        commentSep = "";
        atNewline = false;
        break;
      }
      case "newline":
        if (atNewline) {
          if (comment)
            comment += token.source;
          else if (!found || indicator !== "seq-item-ind")
            spaceBefore = true;
        } else
          commentSep += token.source;
        atNewline = true;
        hasNewline = true;
        if (anchor2 || tag)
          newlineAfterProp = token;
        hasSpace = true;
        break;
      case "anchor":
        if (anchor2)
          onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
        if (token.source.endsWith(":"))
          onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
        anchor2 = token;
        start3 ?? (start3 = token.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      case "tag": {
        if (tag)
          onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
        tag = token;
        start3 ?? (start3 = token.offset);
        atNewline = false;
        hasSpace = false;
        reqSpace = true;
        break;
      }
      case indicator:
        if (anchor2 || tag)
          onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
        if (found)
          onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
        found = token;
        atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
        hasSpace = false;
        break;
      case "comma":
        if (flow) {
          if (comma)
            onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
          comma = token;
          atNewline = false;
          hasSpace = false;
          break;
        }
      // else fallthrough
      default:
        onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
        atNewline = false;
        hasSpace = false;
    }
  }
  const last = tokens[tokens.length - 1];
  const end = last ? last.offset + last.source.length : offset;
  if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
    onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
  }
  if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
    onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
  return {
    comma,
    found,
    spaceBefore,
    comment,
    hasNewline,
    anchor: anchor2,
    tag,
    newlineAfterProp,
    end,
    start: start3 ?? end
  };
}
var init_resolve_props = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-props.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/util-contains-newline.js
function containsNewline(key2) {
  if (!key2)
    return null;
  switch (key2.type) {
    case "alias":
    case "scalar":
    case "double-quoted-scalar":
    case "single-quoted-scalar":
      if (key2.source.includes("\n"))
        return true;
      if (key2.end) {
        for (const st of key2.end)
          if (st.type === "newline")
            return true;
      }
      return false;
    case "flow-collection":
      for (const it of key2.items) {
        for (const st of it.start)
          if (st.type === "newline")
            return true;
        if (it.sep) {
          for (const st of it.sep)
            if (st.type === "newline")
              return true;
        }
        if (containsNewline(it.key) || containsNewline(it.value))
          return true;
      }
      return false;
    default:
      return true;
  }
}
var init_util_contains_newline = __esm({
  "node_modules/yaml/browser/dist/compose/util-contains-newline.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/util-flow-indent-check.js
function flowIndentCheck(indent, fc, onError) {
  if (fc?.type === "flow-collection") {
    const end = fc.end[0];
    if (end.indent === indent && (end.source === "]" || end.source === "}") && containsNewline(fc)) {
      const msg = "Flow end indicator should be more indented than parent";
      onError(end, "BAD_INDENT", msg, true);
    }
  }
}
var init_util_flow_indent_check = __esm({
  "node_modules/yaml/browser/dist/compose/util-flow-indent-check.js"() {
    init_util_contains_newline();
  }
});

// node_modules/yaml/browser/dist/compose/util-map-includes.js
function mapIncludes(ctx, items, search) {
  const { uniqueKeys } = ctx.options;
  if (uniqueKeys === false)
    return false;
  const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || isScalar(a) && isScalar(b) && a.value === b.value;
  return items.some((pair) => isEqual(pair.key, search));
}
var init_util_map_includes = __esm({
  "node_modules/yaml/browser/dist/compose/util-map-includes.js"() {
    init_identity();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-map.js
function resolveBlockMap({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bm, onError, tag) {
  const NodeClass = tag?.nodeClass ?? YAMLMap;
  const map2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  let offset = bm.offset;
  let commentEnd = null;
  for (const collItem of bm.items) {
    const { start: start3, key: key2, sep: sep6, value } = collItem;
    const keyProps = resolveProps(start3, {
      indicator: "explicit-key-ind",
      next: key2 ?? sep6?.[0],
      offset,
      onError,
      parentIndent: bm.indent,
      startOnNewline: true
    });
    const implicitKey = !keyProps.found;
    if (implicitKey) {
      if (key2) {
        if (key2.type === "block-seq")
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
        else if ("indent" in key2 && key2.indent !== bm.indent)
          onError(offset, "BAD_INDENT", startColMsg);
      }
      if (!keyProps.anchor && !keyProps.tag && !sep6) {
        commentEnd = keyProps.end;
        if (keyProps.comment) {
          if (map2.comment)
            map2.comment += "\n" + keyProps.comment;
          else
            map2.comment = keyProps.comment;
        }
        continue;
      }
      if (keyProps.newlineAfterProp || containsNewline(key2)) {
        onError(key2 ?? start3[start3.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
      }
    } else if (keyProps.found?.indent !== bm.indent) {
      onError(offset, "BAD_INDENT", startColMsg);
    }
    ctx.atKey = true;
    const keyStart = keyProps.end;
    const keyNode = key2 ? composeNode2(ctx, key2, keyProps, onError) : composeEmptyNode2(ctx, keyStart, start3, null, keyProps, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bm.indent, key2, onError);
    ctx.atKey = false;
    if (mapIncludes(ctx, map2.items, keyNode))
      onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
    const valueProps = resolveProps(sep6 ?? [], {
      indicator: "map-value-ind",
      next: value,
      offset: keyNode.range[2],
      onError,
      parentIndent: bm.indent,
      startOnNewline: !key2 || key2.type === "block-scalar"
    });
    offset = valueProps.end;
    if (valueProps.found) {
      if (implicitKey) {
        if (value?.type === "block-map" && !valueProps.hasNewline)
          onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
        if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
          onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : composeEmptyNode2(ctx, offset, sep6, null, valueProps, onError);
      if (ctx.schema.compat)
        flowIndentCheck(bm.indent, value, onError);
      offset = valueNode.range[2];
      const pair = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      map2.items.push(pair);
    } else {
      if (implicitKey)
        onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
      if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair = new Pair(keyNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      map2.items.push(pair);
    }
  }
  if (commentEnd && commentEnd < offset)
    onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
  map2.range = [bm.offset, offset, commentEnd ?? offset];
  return map2;
}
var startColMsg;
var init_resolve_block_map = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-map.js"() {
    init_Pair();
    init_YAMLMap();
    init_resolve_props();
    init_util_contains_newline();
    init_util_flow_indent_check();
    init_util_map_includes();
    startColMsg = "All mapping items must start at the same column";
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-seq.js
function resolveBlockSeq({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, bs, onError, tag) {
  const NodeClass = tag?.nodeClass ?? YAMLSeq;
  const seq2 = new NodeClass(ctx.schema);
  if (ctx.atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = bs.offset;
  let commentEnd = null;
  for (const { start: start3, value } of bs.items) {
    const props = resolveProps(start3, {
      indicator: "seq-item-ind",
      next: value,
      offset,
      onError,
      parentIndent: bs.indent,
      startOnNewline: true
    });
    if (!props.found) {
      if (props.anchor || props.tag || value) {
        if (value?.type === "block-seq")
          onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
        else
          onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
      } else {
        commentEnd = props.end;
        if (props.comment)
          seq2.comment = props.comment;
        continue;
      }
    }
    const node = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, start3, null, props, onError);
    if (ctx.schema.compat)
      flowIndentCheck(bs.indent, value, onError);
    offset = node.range[2];
    seq2.items.push(node);
  }
  seq2.range = [bs.offset, offset, commentEnd ?? offset];
  return seq2;
}
var init_resolve_block_seq = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-seq.js"() {
    init_YAMLSeq();
    init_resolve_props();
    init_util_flow_indent_check();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-end.js
function resolveEnd(end, offset, reqSpace, onError) {
  let comment = "";
  if (end) {
    let hasSpace = false;
    let sep6 = "";
    for (const token of end) {
      const { source, type } = token;
      switch (type) {
        case "space":
          hasSpace = true;
          break;
        case "comment": {
          if (reqSpace && !hasSpace)
            onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
          const cb = source.substring(1) || " ";
          if (!comment)
            comment = cb;
          else
            comment += sep6 + cb;
          sep6 = "";
          break;
        }
        case "newline":
          if (comment)
            sep6 += source;
          hasSpace = true;
          break;
        default:
          onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
      }
      offset += source.length;
    }
  }
  return { comment, offset };
}
var init_resolve_end = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-end.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/resolve-flow-collection.js
function resolveFlowCollection({ composeNode: composeNode2, composeEmptyNode: composeEmptyNode2 }, ctx, fc, onError, tag) {
  const isMap2 = fc.start.source === "{";
  const fcName = isMap2 ? "flow map" : "flow sequence";
  const NodeClass = tag?.nodeClass ?? (isMap2 ? YAMLMap : YAMLSeq);
  const coll = new NodeClass(ctx.schema);
  coll.flow = true;
  const atRoot = ctx.atRoot;
  if (atRoot)
    ctx.atRoot = false;
  if (ctx.atKey)
    ctx.atKey = false;
  let offset = fc.offset + fc.start.source.length;
  for (let i2 = 0; i2 < fc.items.length; ++i2) {
    const collItem = fc.items[i2];
    const { start: start3, key: key2, sep: sep6, value } = collItem;
    const props = resolveProps(start3, {
      flow: fcName,
      indicator: "explicit-key-ind",
      next: key2 ?? sep6?.[0],
      offset,
      onError,
      parentIndent: fc.indent,
      startOnNewline: false
    });
    if (!props.found) {
      if (!props.anchor && !props.tag && !sep6 && !value) {
        if (i2 === 0 && props.comma)
          onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        else if (i2 < fc.items.length - 1)
          onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
        if (props.comment) {
          if (coll.comment)
            coll.comment += "\n" + props.comment;
          else
            coll.comment = props.comment;
        }
        offset = props.end;
        continue;
      }
      if (!isMap2 && ctx.options.strict && containsNewline(key2))
        onError(
          key2,
          // checked by containsNewline()
          "MULTILINE_IMPLICIT_KEY",
          "Implicit keys of flow sequence pairs need to be on a single line"
        );
    }
    if (i2 === 0) {
      if (props.comma)
        onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
    } else {
      if (!props.comma)
        onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
      if (props.comment) {
        let prevItemComment = "";
        loop: for (const st of start3) {
          switch (st.type) {
            case "comma":
            case "space":
              break;
            case "comment":
              prevItemComment = st.source.substring(1);
              break loop;
            default:
              break loop;
          }
        }
        if (prevItemComment) {
          let prev = coll.items[coll.items.length - 1];
          if (isPair(prev))
            prev = prev.value ?? prev.key;
          if (prev.comment)
            prev.comment += "\n" + prevItemComment;
          else
            prev.comment = prevItemComment;
          props.comment = props.comment.substring(prevItemComment.length + 1);
        }
      }
    }
    if (!isMap2 && !sep6 && !props.found) {
      const valueNode = value ? composeNode2(ctx, value, props, onError) : composeEmptyNode2(ctx, props.end, sep6, null, props, onError);
      coll.items.push(valueNode);
      offset = valueNode.range[2];
      if (isBlock(value))
        onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
    } else {
      ctx.atKey = true;
      const keyStart = props.end;
      const keyNode = key2 ? composeNode2(ctx, key2, props, onError) : composeEmptyNode2(ctx, keyStart, start3, null, props, onError);
      if (isBlock(key2))
        onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
      ctx.atKey = false;
      const valueProps = resolveProps(sep6 ?? [], {
        flow: fcName,
        indicator: "map-value-ind",
        next: value,
        offset: keyNode.range[2],
        onError,
        parentIndent: fc.indent,
        startOnNewline: false
      });
      if (valueProps.found) {
        if (!isMap2 && !props.found && ctx.options.strict) {
          if (sep6)
            for (const st of sep6) {
              if (st === valueProps.found)
                break;
              if (st.type === "newline") {
                onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                break;
              }
            }
          if (props.start < valueProps.found.offset - 1024)
            onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
        }
      } else if (value) {
        if ("source" in value && value.source?.[0] === ":")
          onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
        else
          onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
      }
      const valueNode = value ? composeNode2(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode2(ctx, valueProps.end, sep6, null, valueProps, onError) : null;
      if (valueNode) {
        if (isBlock(value))
          onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
      } else if (valueProps.comment) {
        if (keyNode.comment)
          keyNode.comment += "\n" + valueProps.comment;
        else
          keyNode.comment = valueProps.comment;
      }
      const pair = new Pair(keyNode, valueNode);
      if (ctx.options.keepSourceTokens)
        pair.srcToken = collItem;
      if (isMap2) {
        const map2 = coll;
        if (mapIncludes(ctx, map2.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        map2.items.push(pair);
      } else {
        const map2 = new YAMLMap(ctx.schema);
        map2.flow = true;
        map2.items.push(pair);
        const endRange = (valueNode ?? keyNode).range;
        map2.range = [keyNode.range[0], endRange[1], endRange[2]];
        coll.items.push(map2);
      }
      offset = valueNode ? valueNode.range[2] : valueProps.end;
    }
  }
  const expectedEnd = isMap2 ? "}" : "]";
  const [ce, ...ee] = fc.end;
  let cePos = offset;
  if (ce?.source === expectedEnd)
    cePos = ce.offset + ce.source.length;
  else {
    const name3 = fcName[0].toUpperCase() + fcName.substring(1);
    const msg = atRoot ? `${name3} must end with a ${expectedEnd}` : `${name3} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
    onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
    if (ce && ce.source.length !== 1)
      ee.unshift(ce);
  }
  if (ee.length > 0) {
    const end = resolveEnd(ee, cePos, ctx.options.strict, onError);
    if (end.comment) {
      if (coll.comment)
        coll.comment += "\n" + end.comment;
      else
        coll.comment = end.comment;
    }
    coll.range = [fc.offset, cePos, end.offset];
  } else {
    coll.range = [fc.offset, cePos, cePos];
  }
  return coll;
}
var blockMsg, isBlock;
var init_resolve_flow_collection = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-flow-collection.js"() {
    init_identity();
    init_Pair();
    init_YAMLMap();
    init_YAMLSeq();
    init_resolve_end();
    init_resolve_props();
    init_util_contains_newline();
    init_util_map_includes();
    blockMsg = "Block collections are not allowed within flow collections";
    isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
  }
});

// node_modules/yaml/browser/dist/compose/compose-collection.js
function resolveCollection(CN2, ctx, token, onError, tagName, tag) {
  const coll = token.type === "block-map" ? resolveBlockMap(CN2, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq(CN2, ctx, token, onError, tag) : resolveFlowCollection(CN2, ctx, token, onError, tag);
  const Coll = coll.constructor;
  if (tagName === "!" || tagName === Coll.tagName) {
    coll.tag = Coll.tagName;
    return coll;
  }
  if (tagName)
    coll.tag = tagName;
  return coll;
}
function composeCollection(CN2, ctx, token, props, onError) {
  const tagToken = props.tag;
  const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
  if (token.type === "block-seq") {
    const { anchor: anchor2, newlineAfterProp: nl } = props;
    const lastProp = anchor2 && tagToken ? anchor2.offset > tagToken.offset ? anchor2 : tagToken : anchor2 ?? tagToken;
    if (lastProp && (!nl || nl.offset < lastProp.offset)) {
      const message = "Missing newline after block sequence props";
      onError(lastProp, "MISSING_CHAR", message);
    }
  }
  const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
  if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.tagName && expType === "seq") {
    return resolveCollection(CN2, ctx, token, onError, tagName);
  }
  let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
  if (!tag) {
    const kt = ctx.schema.knownTags[tagName];
    if (kt?.collection === expType) {
      ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
      tag = kt;
    } else {
      if (kt) {
        onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
      } else {
        onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
      }
      return resolveCollection(CN2, ctx, token, onError, tagName);
    }
  }
  const coll = resolveCollection(CN2, ctx, token, onError, tagName, tag);
  const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
  const node = isNode(res) ? res : new Scalar(res);
  node.range = coll.range;
  node.tag = tagName;
  if (tag?.format)
    node.format = tag.format;
  return node;
}
var init_compose_collection = __esm({
  "node_modules/yaml/browser/dist/compose/compose-collection.js"() {
    init_identity();
    init_Scalar();
    init_YAMLMap();
    init_YAMLSeq();
    init_resolve_block_map();
    init_resolve_block_seq();
    init_resolve_flow_collection();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-block-scalar.js
function resolveBlockScalar(ctx, scalar, onError) {
  const start3 = scalar.offset;
  const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
  if (!header)
    return { value: "", type: null, comment: "", range: [start3, start3, start3] };
  const type = header.mode === ">" ? Scalar.BLOCK_FOLDED : Scalar.BLOCK_LITERAL;
  const lines = scalar.source ? splitLines(scalar.source) : [];
  let chompStart = lines.length;
  for (let i2 = lines.length - 1; i2 >= 0; --i2) {
    const content = lines[i2][1];
    if (content === "" || content === "\r")
      chompStart = i2;
    else
      break;
  }
  if (chompStart === 0) {
    const value2 = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
    let end2 = start3 + header.length;
    if (scalar.source)
      end2 += scalar.source.length;
    return { value: value2, type, comment: header.comment, range: [start3, end2, end2] };
  }
  let trimIndent = scalar.indent + header.indent;
  let offset = scalar.offset + header.length;
  let contentStart = 0;
  for (let i2 = 0; i2 < chompStart; ++i2) {
    const [indent, content] = lines[i2];
    if (content === "" || content === "\r") {
      if (header.indent === 0 && indent.length > trimIndent)
        trimIndent = indent.length;
    } else {
      if (indent.length < trimIndent) {
        const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
        onError(offset + indent.length, "MISSING_CHAR", message);
      }
      if (header.indent === 0)
        trimIndent = indent.length;
      contentStart = i2;
      if (trimIndent === 0 && !ctx.atRoot) {
        const message = "Block scalar values in collections must be indented";
        onError(offset, "BAD_INDENT", message);
      }
      break;
    }
    offset += indent.length + content.length + 1;
  }
  for (let i2 = lines.length - 1; i2 >= chompStart; --i2) {
    if (lines[i2][0].length > trimIndent)
      chompStart = i2 + 1;
  }
  let value = "";
  let sep6 = "";
  let prevMoreIndented = false;
  for (let i2 = 0; i2 < contentStart; ++i2)
    value += lines[i2][0].slice(trimIndent) + "\n";
  for (let i2 = contentStart; i2 < chompStart; ++i2) {
    let [indent, content] = lines[i2];
    offset += indent.length + content.length + 1;
    const crlf = content[content.length - 1] === "\r";
    if (crlf)
      content = content.slice(0, -1);
    if (content && indent.length < trimIndent) {
      const src = header.indent ? "explicit indentation indicator" : "first line";
      const message = `Block scalar lines must not be less indented than their ${src}`;
      onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
      indent = "";
    }
    if (type === Scalar.BLOCK_LITERAL) {
      value += sep6 + indent.slice(trimIndent) + content;
      sep6 = "\n";
    } else if (indent.length > trimIndent || content[0] === "	") {
      if (sep6 === " ")
        sep6 = "\n";
      else if (!prevMoreIndented && sep6 === "\n")
        sep6 = "\n\n";
      value += sep6 + indent.slice(trimIndent) + content;
      sep6 = "\n";
      prevMoreIndented = true;
    } else if (content === "") {
      if (sep6 === "\n")
        value += "\n";
      else
        sep6 = "\n";
    } else {
      value += sep6 + content;
      sep6 = " ";
      prevMoreIndented = false;
    }
  }
  switch (header.chomp) {
    case "-":
      break;
    case "+":
      for (let i2 = chompStart; i2 < lines.length; ++i2)
        value += "\n" + lines[i2][0].slice(trimIndent);
      if (value[value.length - 1] !== "\n")
        value += "\n";
      break;
    default:
      value += "\n";
  }
  const end = start3 + header.length + scalar.source.length;
  return { value, type, comment: header.comment, range: [start3, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
  if (props[0].type !== "block-scalar-header") {
    onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
    return null;
  }
  const { source } = props[0];
  const mode = source[0];
  let indent = 0;
  let chomp = "";
  let error2 = -1;
  for (let i2 = 1; i2 < source.length; ++i2) {
    const ch = source[i2];
    if (!chomp && (ch === "-" || ch === "+"))
      chomp = ch;
    else {
      const n = Number(ch);
      if (!indent && n)
        indent = n;
      else if (error2 === -1)
        error2 = offset + i2;
    }
  }
  if (error2 !== -1)
    onError(error2, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
  let hasSpace = false;
  let comment = "";
  let length = source.length;
  for (let i2 = 1; i2 < props.length; ++i2) {
    const token = props[i2];
    switch (token.type) {
      case "space":
        hasSpace = true;
      // fallthrough
      case "newline":
        length += token.source.length;
        break;
      case "comment":
        if (strict && !hasSpace) {
          const message = "Comments must be separated from other tokens by white space characters";
          onError(token, "MISSING_CHAR", message);
        }
        length += token.source.length;
        comment = token.source.substring(1);
        break;
      case "error":
        onError(token, "UNEXPECTED_TOKEN", token.message);
        length += token.source.length;
        break;
      /* istanbul ignore next should not happen */
      default: {
        const message = `Unexpected token in block scalar header: ${token.type}`;
        onError(token, "UNEXPECTED_TOKEN", message);
        const ts = token.source;
        if (ts && typeof ts === "string")
          length += ts.length;
      }
    }
  }
  return { mode, indent, chomp, comment, length };
}
function splitLines(source) {
  const split = source.split(/\n( *)/);
  const first2 = split[0];
  const m = first2.match(/^( *)/);
  const line0 = m?.[1] ? [m[1], first2.slice(m[1].length)] : ["", first2];
  const lines = [line0];
  for (let i2 = 1; i2 < split.length; i2 += 2)
    lines.push([split[i2], split[i2 + 1]]);
  return lines;
}
var init_resolve_block_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-block-scalar.js"() {
    init_Scalar();
  }
});

// node_modules/yaml/browser/dist/compose/resolve-flow-scalar.js
function resolveFlowScalar(scalar, strict, onError) {
  const { offset, type, source, end } = scalar;
  let _type;
  let value;
  const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
  switch (type) {
    case "scalar":
      _type = Scalar.PLAIN;
      value = plainValue(source, _onError);
      break;
    case "single-quoted-scalar":
      _type = Scalar.QUOTE_SINGLE;
      value = singleQuotedValue(source, _onError);
      break;
    case "double-quoted-scalar":
      _type = Scalar.QUOTE_DOUBLE;
      value = doubleQuotedValue(source, _onError);
      break;
    /* istanbul ignore next should not happen */
    default:
      onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
      return {
        value: "",
        type: null,
        comment: "",
        range: [offset, offset + source.length, offset + source.length]
      };
  }
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, strict, onError);
  return {
    value,
    type: _type,
    comment: re.comment,
    range: [offset, valueEnd, re.offset]
  };
}
function plainValue(source, onError) {
  let badChar = "";
  switch (source[0]) {
    /* istanbul ignore next should not happen */
    case "	":
      badChar = "a tab character";
      break;
    case ",":
      badChar = "flow indicator character ,";
      break;
    case "%":
      badChar = "directive indicator character %";
      break;
    case "|":
    case ">": {
      badChar = `block scalar indicator ${source[0]}`;
      break;
    }
    case "@":
    case "`": {
      badChar = `reserved character ${source[0]}`;
      break;
    }
  }
  if (badChar)
    onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
  return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
  if (source[source.length - 1] !== "'" || source.length === 1)
    onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
  return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
  const line = /(.*?)\r?\n/sy;
  let match3 = line.exec(source);
  if (!match3)
    return source;
  let trimEnd, trimBoth;
  try {
    trimEnd = new RegExp("(?<![ 	])[ 	]+$");
    trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
  } catch {
    trimEnd = /[ \t]+$/;
    trimBoth = /^[ \t]+|[ \t]+$/g;
  }
  let res = match3[1].replace(trimEnd, "");
  let sep6 = " ";
  let pos = line.lastIndex;
  while (match3 = line.exec(source)) {
    const lm = match3[1].replace(trimBoth, "");
    if (lm === "") {
      if (sep6 === "\n")
        res += sep6;
      else
        sep6 = "\n";
    } else {
      res += sep6 + lm;
      sep6 = " ";
    }
    pos = line.lastIndex;
  }
  const last = /[ \t]*(.*)/sy;
  last.lastIndex = pos;
  match3 = last.exec(source);
  return res + sep6 + (match3?.[1] ?? "");
}
function doubleQuotedValue(source, onError) {
  let res = "";
  for (let i2 = 1; i2 < source.length - 1; ++i2) {
    const ch = source[i2];
    if (ch === "\r" && source[i2 + 1] === "\n")
      continue;
    if (ch === "\n") {
      const { fold, offset } = foldNewline(source, i2);
      res += fold;
      i2 = offset;
    } else if (ch === "\\") {
      let next = source[++i2];
      const cc = escapeCodes[next];
      if (cc)
        res += cc;
      else if (next === "\n") {
        next = source[i2 + 1];
        while (next === " " || next === "	")
          next = source[++i2 + 1];
      } else if (next === "\r" && source[i2 + 1] === "\n") {
        next = source[++i2 + 1];
        while (next === " " || next === "	")
          next = source[++i2 + 1];
      } else if (next === "x" || next === "u" || next === "U") {
        const length = next === "x" ? 2 : next === "u" ? 4 : 8;
        res += parseCharCode(source, i2 + 1, length, onError);
        i2 += length;
      } else {
        const raw = source.substr(i2 - 1, 2);
        onError(i2 - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        res += raw;
      }
    } else if (ch === " " || ch === "	") {
      const wsStart = i2;
      let next = source[i2 + 1];
      while (next === " " || next === "	")
        next = source[++i2 + 1];
      if (next !== "\n" && !(next === "\r" && source[i2 + 2] === "\n"))
        res += i2 > wsStart ? source.slice(wsStart, i2 + 1) : ch;
    } else {
      res += ch;
    }
  }
  if (source[source.length - 1] !== '"' || source.length === 1)
    onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
  return res;
}
function foldNewline(source, offset) {
  let fold = "";
  let ch = source[offset + 1];
  while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
    if (ch === "\r" && source[offset + 2] !== "\n")
      break;
    if (ch === "\n")
      fold += "\n";
    offset += 1;
    ch = source[offset + 1];
  }
  if (!fold)
    fold = " ";
  return { fold, offset };
}
function parseCharCode(source, offset, length, onError) {
  const cc = source.substr(offset, length);
  const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
  const code = ok ? parseInt(cc, 16) : NaN;
  try {
    return String.fromCodePoint(code);
  } catch {
    const raw = source.substr(offset - 2, length + 2);
    onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
    return raw;
  }
}
var escapeCodes;
var init_resolve_flow_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/resolve-flow-scalar.js"() {
    init_Scalar();
    init_resolve_end();
    escapeCodes = {
      "0": "\0",
      // null character
      a: "\x07",
      // bell character
      b: "\b",
      // backspace
      e: "\x1B",
      // escape character
      f: "\f",
      // form feed
      n: "\n",
      // line feed
      r: "\r",
      // carriage return
      t: "	",
      // horizontal tab
      v: "\v",
      // vertical tab
      N: "\x85",
      // Unicode next line
      _: "\xA0",
      // Unicode non-breaking space
      L: "\u2028",
      // Unicode line separator
      P: "\u2029",
      // Unicode paragraph separator
      " ": " ",
      '"': '"',
      "/": "/",
      "\\": "\\",
      "	": "	"
    };
  }
});

// node_modules/yaml/browser/dist/compose/compose-scalar.js
function composeScalar(ctx, token, tagToken, onError) {
  const { value, type, comment, range: range2 } = token.type === "block-scalar" ? resolveBlockScalar(ctx, token, onError) : resolveFlowScalar(token, ctx.options.strict, onError);
  const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
  let tag;
  if (ctx.options.stringKeys && ctx.atKey) {
    tag = ctx.schema[SCALAR];
  } else if (tagName)
    tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
  else if (token.type === "scalar")
    tag = findScalarTagByTest(ctx, value, token, onError);
  else
    tag = ctx.schema[SCALAR];
  let scalar;
  try {
    const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
    scalar = isScalar(res) ? res : new Scalar(res);
  } catch (error2) {
    const msg = error2 instanceof Error ? error2.message : String(error2);
    onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
    scalar = new Scalar(value);
  }
  scalar.range = range2;
  scalar.source = value;
  if (type)
    scalar.type = type;
  if (tagName)
    scalar.tag = tagName;
  if (tag.format)
    scalar.format = tag.format;
  if (comment)
    scalar.comment = comment;
  return scalar;
}
function findScalarTagByName(schema4, value, tagName, tagToken, onError) {
  if (tagName === "!")
    return schema4[SCALAR];
  const matchWithTest = [];
  for (const tag of schema4.tags) {
    if (!tag.collection && tag.tag === tagName) {
      if (tag.default && tag.test)
        matchWithTest.push(tag);
      else
        return tag;
    }
  }
  for (const tag of matchWithTest)
    if (tag.test?.test(value))
      return tag;
  const kt = schema4.knownTags[tagName];
  if (kt && !kt.collection) {
    schema4.tags.push(Object.assign({}, kt, { default: false, test: void 0 }));
    return kt;
  }
  onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
  return schema4[SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema: schema4 }, value, token, onError) {
  const tag = schema4.tags.find((tag2) => (tag2.default === true || atKey && tag2.default === "key") && tag2.test?.test(value)) || schema4[SCALAR];
  if (schema4.compat) {
    const compat = schema4.compat.find((tag2) => tag2.default && tag2.test?.test(value)) ?? schema4[SCALAR];
    if (tag.tag !== compat.tag) {
      const ts = directives.tagString(tag.tag);
      const cs = directives.tagString(compat.tag);
      const msg = `Value may be parsed as either ${ts} or ${cs}`;
      onError(token, "TAG_RESOLVE_FAILED", msg, true);
    }
  }
  return tag;
}
var init_compose_scalar = __esm({
  "node_modules/yaml/browser/dist/compose/compose-scalar.js"() {
    init_identity();
    init_Scalar();
    init_resolve_block_scalar();
    init_resolve_flow_scalar();
  }
});

// node_modules/yaml/browser/dist/compose/util-empty-scalar-position.js
function emptyScalarPosition(offset, before, pos) {
  if (before) {
    pos ?? (pos = before.length);
    for (let i2 = pos - 1; i2 >= 0; --i2) {
      let st = before[i2];
      switch (st.type) {
        case "space":
        case "comment":
        case "newline":
          offset -= st.source.length;
          continue;
      }
      st = before[++i2];
      while (st?.type === "space") {
        offset += st.source.length;
        st = before[++i2];
      }
      break;
    }
  }
  return offset;
}
var init_util_empty_scalar_position = __esm({
  "node_modules/yaml/browser/dist/compose/util-empty-scalar-position.js"() {
  }
});

// node_modules/yaml/browser/dist/compose/compose-node.js
function composeNode(ctx, token, props, onError) {
  const atKey = ctx.atKey;
  const { spaceBefore, comment, anchor: anchor2, tag } = props;
  let node;
  let isSrcToken = true;
  switch (token.type) {
    case "alias":
      node = composeAlias(ctx, token, onError);
      if (anchor2 || tag)
        onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
      break;
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "block-scalar":
      node = composeScalar(ctx, token, tag, onError);
      if (anchor2)
        node.anchor = anchor2.source.substring(1);
      break;
    case "block-map":
    case "block-seq":
    case "flow-collection":
      try {
        node = composeCollection(CN, ctx, token, props, onError);
        if (anchor2)
          node.anchor = anchor2.source.substring(1);
      } catch (error2) {
        const message = error2 instanceof Error ? error2.message : String(error2);
        onError(token, "RESOURCE_EXHAUSTION", message);
      }
      break;
    default: {
      const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
      onError(token, "UNEXPECTED_TOKEN", message);
      isSrcToken = false;
    }
  }
  node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
  if (anchor2 && node.anchor === "")
    onError(anchor2, "BAD_ALIAS", "Anchor cannot be an empty string");
  if (atKey && ctx.options.stringKeys && (!isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
    const msg = "With stringKeys, all keys must be strings";
    onError(tag ?? token, "NON_STRING_KEY", msg);
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    if (token.type === "scalar" && token.source === "")
      node.comment = comment;
    else
      node.commentBefore = comment;
  }
  if (ctx.options.keepSourceTokens && isSrcToken)
    node.srcToken = token;
  return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor: anchor2, tag, end }, onError) {
  const token = {
    type: "scalar",
    offset: emptyScalarPosition(offset, before, pos),
    indent: -1,
    source: ""
  };
  const node = composeScalar(ctx, token, tag, onError);
  if (anchor2) {
    node.anchor = anchor2.source.substring(1);
    if (node.anchor === "")
      onError(anchor2, "BAD_ALIAS", "Anchor cannot be an empty string");
  }
  if (spaceBefore)
    node.spaceBefore = true;
  if (comment) {
    node.comment = comment;
    node.range[2] = end;
  }
  return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
  const alias = new Alias(source.substring(1));
  if (alias.source === "")
    onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
  if (alias.source.endsWith(":"))
    onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
  const valueEnd = offset + source.length;
  const re = resolveEnd(end, valueEnd, options.strict, onError);
  alias.range = [offset, valueEnd, re.offset];
  if (re.comment)
    alias.comment = re.comment;
  return alias;
}
var CN;
var init_compose_node = __esm({
  "node_modules/yaml/browser/dist/compose/compose-node.js"() {
    init_Alias();
    init_identity();
    init_compose_collection();
    init_compose_scalar();
    init_resolve_end();
    init_util_empty_scalar_position();
    CN = { composeNode, composeEmptyNode };
  }
});

// node_modules/yaml/browser/dist/compose/compose-doc.js
function composeDoc(options, directives, { offset, start: start3, value, end }, onError) {
  const opts = Object.assign({ _directives: directives }, options);
  const doc = new Document(void 0, opts);
  const ctx = {
    atKey: false,
    atRoot: true,
    directives: doc.directives,
    options: doc.options,
    schema: doc.schema
  };
  const props = resolveProps(start3, {
    indicator: "doc-start",
    next: value ?? end?.[0],
    offset,
    onError,
    parentIndent: 0,
    startOnNewline: true
  });
  if (props.found) {
    doc.directives.docStart = true;
    if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline)
      onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
  }
  doc.contents = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start3, null, props, onError);
  const contentEnd = doc.contents.range[2];
  const re = resolveEnd(end, contentEnd, false, onError);
  if (re.comment)
    doc.comment = re.comment;
  doc.range = [offset, contentEnd, re.offset];
  return doc;
}
var init_compose_doc = __esm({
  "node_modules/yaml/browser/dist/compose/compose-doc.js"() {
    init_Document();
    init_compose_node();
    init_resolve_end();
    init_resolve_props();
  }
});

// node_modules/yaml/browser/dist/compose/composer.js
function getErrorPos(src) {
  if (typeof src === "number")
    return [src, src + 1];
  if (Array.isArray(src))
    return src.length === 2 ? src : [src[0], src[1]];
  const { offset, source } = src;
  return [offset, offset + (typeof source === "string" ? source.length : 1)];
}
function parsePrelude(prelude) {
  let comment = "";
  let atComment = false;
  let afterEmptyLine = false;
  for (let i2 = 0; i2 < prelude.length; ++i2) {
    const source = prelude[i2];
    switch (source[0]) {
      case "#":
        comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
        atComment = true;
        afterEmptyLine = false;
        break;
      case "%":
        if (prelude[i2 + 1]?.[0] !== "#")
          i2 += 1;
        atComment = false;
        break;
      default:
        if (!atComment)
          afterEmptyLine = true;
        atComment = false;
    }
  }
  return { comment, afterEmptyLine };
}
var Composer;
var init_composer = __esm({
  "node_modules/yaml/browser/dist/compose/composer.js"() {
    init_directives();
    init_Document();
    init_errors2();
    init_identity();
    init_compose_doc();
    init_resolve_end();
    Composer = class {
      constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning2) => {
          const pos = getErrorPos(source);
          if (warning2)
            this.warnings.push(new YAMLWarning(pos, code, message));
          else
            this.errors.push(new YAMLParseError(pos, code, message));
        };
        this.directives = new Directives({ version: options.version || "1.2" });
        this.options = options;
      }
      decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        if (comment) {
          const dc = doc.contents;
          if (afterDoc) {
            doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
          } else if (afterEmptyLine || doc.directives.docStart || !dc) {
            doc.commentBefore = comment;
          } else if (isCollection(dc) && !dc.flow && dc.items.length > 0) {
            let it = dc.items[0];
            if (isPair(it))
              it = it.key;
            const cb = it.commentBefore;
            it.commentBefore = cb ? `${comment}
${cb}` : comment;
          } else {
            const cb = dc.commentBefore;
            dc.commentBefore = cb ? `${comment}
${cb}` : comment;
          }
        }
        if (afterDoc) {
          for (let i2 = 0; i2 < this.errors.length; ++i2)
            doc.errors.push(this.errors[i2]);
          for (let i2 = 0; i2 < this.warnings.length; ++i2)
            doc.warnings.push(this.warnings[i2]);
        } else {
          doc.errors = this.errors;
          doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
      }
      /**
       * Current stream status information.
       *
       * Mostly useful at the end of input for an empty stream.
       */
      streamInfo() {
        return {
          comment: parsePrelude(this.prelude).comment,
          directives: this.directives,
          errors: this.errors,
          warnings: this.warnings
        };
      }
      /**
       * Compose tokens into documents.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
          yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
      }
      /** Advance the composer by one CST token. */
      *next(token) {
        switch (token.type) {
          case "directive":
            this.directives.add(token.source, (offset, message, warning2) => {
              const pos = getErrorPos(token);
              pos[0] += offset;
              this.onError(pos, "BAD_DIRECTIVE", message, warning2);
            });
            this.prelude.push(token.source);
            this.atDirectives = true;
            break;
          case "document": {
            const doc = composeDoc(this.options, this.directives, token, this.onError);
            if (this.atDirectives && !doc.directives.docStart)
              this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
            this.decorate(doc, false);
            if (this.doc)
              yield this.doc;
            this.doc = doc;
            this.atDirectives = false;
            break;
          }
          case "byte-order-mark":
          case "space":
            break;
          case "comment":
          case "newline":
            this.prelude.push(token.source);
            break;
          case "error": {
            const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
            const error2 = new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
            if (this.atDirectives || !this.doc)
              this.errors.push(error2);
            else
              this.doc.errors.push(error2);
            break;
          }
          case "doc-end": {
            if (!this.doc) {
              const msg = "Unexpected doc-end without preceding document";
              this.errors.push(new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
              break;
            }
            this.doc.directives.docEnd = true;
            const end = resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
            this.decorate(this.doc, true);
            if (end.comment) {
              const dc = this.doc.comment;
              this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
            }
            this.doc.range[2] = end.offset;
            break;
          }
          default:
            this.errors.push(new YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
        }
      }
      /**
       * Call at end of input to yield any remaining document.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
          this.decorate(this.doc, true);
          yield this.doc;
          this.doc = null;
        } else if (forceDoc) {
          const opts = Object.assign({ _directives: this.directives }, this.options);
          const doc = new Document(void 0, opts);
          if (this.atDirectives)
            this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
          doc.range = [0, endOffset, endOffset];
          this.decorate(doc, false);
          yield doc;
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/cst-scalar.js
var init_cst_scalar = __esm({
  "node_modules/yaml/browser/dist/parse/cst-scalar.js"() {
    init_resolve_block_scalar();
    init_resolve_flow_scalar();
    init_errors2();
    init_stringifyString();
  }
});

// node_modules/yaml/browser/dist/parse/cst-stringify.js
var init_cst_stringify = __esm({
  "node_modules/yaml/browser/dist/parse/cst-stringify.js"() {
  }
});

// node_modules/yaml/browser/dist/parse/cst-visit.js
function visit2(cst, visitor) {
  if ("type" in cst && cst.type === "document")
    cst = { start: cst.start, value: cst.value };
  _visit(Object.freeze([]), cst, visitor);
}
function _visit(path61, item, visitor) {
  let ctrl = visitor(item, path61);
  if (typeof ctrl === "symbol")
    return ctrl;
  for (const field of ["key", "value"]) {
    const token = item[field];
    if (token && "items" in token) {
      for (let i2 = 0; i2 < token.items.length; ++i2) {
        const ci = _visit(Object.freeze(path61.concat([[field, i2]])), token.items[i2], visitor);
        if (typeof ci === "number")
          i2 = ci - 1;
        else if (ci === BREAK2)
          return BREAK2;
        else if (ci === REMOVE2) {
          token.items.splice(i2, 1);
          i2 -= 1;
        }
      }
      if (typeof ctrl === "function" && field === "key")
        ctrl = ctrl(item, path61);
    }
  }
  return typeof ctrl === "function" ? ctrl(item, path61) : ctrl;
}
var BREAK2, SKIP2, REMOVE2;
var init_cst_visit = __esm({
  "node_modules/yaml/browser/dist/parse/cst-visit.js"() {
    BREAK2 = /* @__PURE__ */ Symbol("break visit");
    SKIP2 = /* @__PURE__ */ Symbol("skip children");
    REMOVE2 = /* @__PURE__ */ Symbol("remove item");
    visit2.BREAK = BREAK2;
    visit2.SKIP = SKIP2;
    visit2.REMOVE = REMOVE2;
    visit2.itemAtPath = (cst, path61) => {
      let item = cst;
      for (const [field, index] of path61) {
        const tok = item?.[field];
        if (tok && "items" in tok) {
          item = tok.items[index];
        } else
          return void 0;
      }
      return item;
    };
    visit2.parentCollection = (cst, path61) => {
      const parent = visit2.itemAtPath(cst, path61.slice(0, -1));
      const field = path61[path61.length - 1][0];
      const coll = parent?.[field];
      if (coll && "items" in coll)
        return coll;
      throw new Error("Parent collection not found");
    };
  }
});

// node_modules/yaml/browser/dist/parse/cst.js
function tokenType(source) {
  switch (source) {
    case BOM:
      return "byte-order-mark";
    case DOCUMENT:
      return "doc-mode";
    case FLOW_END:
      return "flow-error-end";
    case SCALAR2:
      return "scalar";
    case "---":
      return "doc-start";
    case "...":
      return "doc-end";
    case "":
    case "\n":
    case "\r\n":
      return "newline";
    case "-":
      return "seq-item-ind";
    case "?":
      return "explicit-key-ind";
    case ":":
      return "map-value-ind";
    case "{":
      return "flow-map-start";
    case "}":
      return "flow-map-end";
    case "[":
      return "flow-seq-start";
    case "]":
      return "flow-seq-end";
    case ",":
      return "comma";
  }
  switch (source[0]) {
    case " ":
    case "	":
      return "space";
    case "#":
      return "comment";
    case "%":
      return "directive-line";
    case "*":
      return "alias";
    case "&":
      return "anchor";
    case "!":
      return "tag";
    case "'":
      return "single-quoted-scalar";
    case '"':
      return "double-quoted-scalar";
    case "|":
    case ">":
      return "block-scalar-header";
  }
  return null;
}
var BOM, DOCUMENT, FLOW_END, SCALAR2;
var init_cst = __esm({
  "node_modules/yaml/browser/dist/parse/cst.js"() {
    init_cst_scalar();
    init_cst_stringify();
    init_cst_visit();
    BOM = "\uFEFF";
    DOCUMENT = "";
    FLOW_END = "";
    SCALAR2 = "";
  }
});

// node_modules/yaml/browser/dist/parse/lexer.js
function isEmpty(ch) {
  switch (ch) {
    case void 0:
    case " ":
    case "\n":
    case "\r":
    case "	":
      return true;
    default:
      return false;
  }
}
var hexDigits, tagChars, flowIndicatorChars, invalidAnchorChars, isNotAnchorChar, Lexer;
var init_lexer = __esm({
  "node_modules/yaml/browser/dist/parse/lexer.js"() {
    init_cst();
    hexDigits = new Set("0123456789ABCDEFabcdef");
    tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
    flowIndicatorChars = new Set(",[]{}");
    invalidAnchorChars = new Set(" ,[]{}\n\r	");
    isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
    Lexer = class {
      constructor() {
        this.atEnd = false;
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        this.buffer = "";
        this.flowKey = false;
        this.flowLevel = 0;
        this.indentNext = 0;
        this.indentValue = 0;
        this.lineEndPos = null;
        this.next = null;
        this.pos = 0;
      }
      /**
       * Generate YAML tokens from the `source` string. If `incomplete`,
       * a part of the last line may be left as a buffer for the next call.
       *
       * @returns A generator of lexical tokens
       */
      *lex(source, incomplete = false) {
        if (source) {
          if (typeof source !== "string")
            throw TypeError("source is not a string");
          this.buffer = this.buffer ? this.buffer + source : source;
          this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? "stream";
        while (next && (incomplete || this.hasChars(1)))
          next = yield* this.parseNext(next);
      }
      atLineEnd() {
        let i2 = this.pos;
        let ch = this.buffer[i2];
        while (ch === " " || ch === "	")
          ch = this.buffer[++i2];
        if (!ch || ch === "#" || ch === "\n")
          return true;
        if (ch === "\r")
          return this.buffer[i2 + 1] === "\n";
        return false;
      }
      charAt(n) {
        return this.buffer[this.pos + n];
      }
      continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
          let indent = 0;
          while (ch === " ")
            ch = this.buffer[++indent + offset];
          if (ch === "\r") {
            const next = this.buffer[indent + offset + 1];
            if (next === "\n" || !next && !this.atEnd)
              return offset + indent + 1;
          }
          return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
        }
        if (ch === "-" || ch === ".") {
          const dt = this.buffer.substr(offset, 3);
          if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3]))
            return -1;
        }
        return offset;
      }
      getLine() {
        let end = this.lineEndPos;
        if (typeof end !== "number" || end !== -1 && end < this.pos) {
          end = this.buffer.indexOf("\n", this.pos);
          this.lineEndPos = end;
        }
        if (end === -1)
          return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === "\r")
          end -= 1;
        return this.buffer.substring(this.pos, end);
      }
      hasChars(n) {
        return this.pos + n <= this.buffer.length;
      }
      setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
      }
      peek(n) {
        return this.buffer.substr(this.pos, n);
      }
      *parseNext(next) {
        switch (next) {
          case "stream":
            return yield* this.parseStream();
          case "line-start":
            return yield* this.parseLineStart();
          case "block-start":
            return yield* this.parseBlockStart();
          case "doc":
            return yield* this.parseDocument();
          case "flow":
            return yield* this.parseFlowCollection();
          case "quoted-scalar":
            return yield* this.parseQuotedScalar();
          case "block-scalar":
            return yield* this.parseBlockScalar();
          case "plain-scalar":
            return yield* this.parsePlainScalar();
        }
      }
      *parseStream() {
        let line = this.getLine();
        if (line === null)
          return this.setNext("stream");
        if (line[0] === BOM) {
          yield* this.pushCount(1);
          line = line.substring(1);
        }
        if (line[0] === "%") {
          let dirEnd = line.length;
          let cs = line.indexOf("#");
          while (cs !== -1) {
            const ch = line[cs - 1];
            if (ch === " " || ch === "	") {
              dirEnd = cs - 1;
              break;
            } else {
              cs = line.indexOf("#", cs + 1);
            }
          }
          while (true) {
            const ch = line[dirEnd - 1];
            if (ch === " " || ch === "	")
              dirEnd -= 1;
            else
              break;
          }
          const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
          yield* this.pushCount(line.length - n);
          this.pushNewline();
          return "stream";
        }
        if (this.atLineEnd()) {
          const sp = yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - sp);
          yield* this.pushNewline();
          return "stream";
        }
        yield DOCUMENT;
        return yield* this.parseLineStart();
      }
      *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
          return this.setNext("line-start");
        if (ch === "-" || ch === ".") {
          if (!this.atEnd && !this.hasChars(4))
            return this.setNext("line-start");
          const s = this.peek(3);
          if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
            yield* this.pushCount(3);
            this.indentValue = 0;
            this.indentNext = 0;
            return s === "---" ? "doc" : "stream";
          }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
          this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
      }
      *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
          return this.setNext("block-start");
        if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
          const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
          this.indentNext = this.indentValue + 1;
          this.indentValue += n;
          return "block-start";
        }
        return "doc";
      }
      *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
          return this.setNext("doc");
        let n = yield* this.pushIndicators();
        switch (line[n]) {
          case "#":
            yield* this.pushCount(line.length - n);
          // fallthrough
          case void 0:
            yield* this.pushNewline();
            return yield* this.parseLineStart();
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel = 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            return "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "doc";
          case '"':
          case "'":
            return yield* this.parseQuotedScalar();
          case "|":
          case ">":
            n += yield* this.parseBlockScalarHeader();
            n += yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - n);
            yield* this.pushNewline();
            return yield* this.parseBlockScalar();
          default:
            return yield* this.parsePlainScalar();
        }
      }
      *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
          nl = yield* this.pushNewline();
          if (nl > 0) {
            sp = yield* this.pushSpaces(false);
            this.indentValue = indent = sp;
          } else {
            sp = 0;
          }
          sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
          return this.setNext("flow");
        if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
          const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
          if (!atFlowEndMarker) {
            this.flowLevel = 0;
            yield FLOW_END;
            return yield* this.parseLineStart();
          }
        }
        let n = 0;
        while (line[n] === ",") {
          n += yield* this.pushCount(1);
          n += yield* this.pushSpaces(true);
          this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
          case void 0:
            return "flow";
          case "#":
            yield* this.pushCount(line.length - n);
            return "flow";
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel += 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            this.flowKey = true;
            this.flowLevel -= 1;
            return this.flowLevel ? "flow" : "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "flow";
          case '"':
          case "'":
            this.flowKey = true;
            return yield* this.parseQuotedScalar();
          case ":": {
            const next = this.charAt(1);
            if (this.flowKey || isEmpty(next) || next === ",") {
              this.flowKey = false;
              yield* this.pushCount(1);
              yield* this.pushSpaces(true);
              return "flow";
            }
          }
          // fallthrough
          default:
            this.flowKey = false;
            return yield* this.parsePlainScalar();
        }
      }
      *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
          while (end !== -1 && this.buffer[end + 1] === "'")
            end = this.buffer.indexOf("'", end + 2);
        } else {
          while (end !== -1) {
            let n = 0;
            while (this.buffer[end - 1 - n] === "\\")
              n += 1;
            if (n % 2 === 0)
              break;
            end = this.buffer.indexOf('"', end + 1);
          }
        }
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf("\n", this.pos);
        if (nl !== -1) {
          while (nl !== -1) {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = qb.indexOf("\n", cs);
          }
          if (nl !== -1) {
            end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
          }
        }
        if (end === -1) {
          if (!this.atEnd)
            return this.setNext("quoted-scalar");
          end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? "flow" : "doc";
      }
      *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i2 = this.pos;
        while (true) {
          const ch = this.buffer[++i2];
          if (ch === "+")
            this.blockScalarKeep = true;
          else if (ch > "0" && ch <= "9")
            this.blockScalarIndent = Number(ch) - 1;
          else if (ch !== "-")
            break;
        }
        return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
      }
      *parseBlockScalar() {
        let nl = this.pos - 1;
        let indent = 0;
        let ch;
        loop: for (let i3 = this.pos; ch = this.buffer[i3]; ++i3) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case "\n":
              nl = i3;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i3 + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === "\n")
                break;
            }
            // fallthrough
            default:
              break loop;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("block-scalar");
        if (indent >= this.indentNext) {
          if (this.blockScalarIndent === -1)
            this.indentNext = indent;
          else {
            this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
          }
          do {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = this.buffer.indexOf("\n", cs);
          } while (nl !== -1);
          if (nl === -1) {
            if (!this.atEnd)
              return this.setNext("block-scalar");
            nl = this.buffer.length;
          }
        }
        let i2 = nl + 1;
        ch = this.buffer[i2];
        while (ch === " ")
          ch = this.buffer[++i2];
        if (ch === "	") {
          while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
            ch = this.buffer[++i2];
          nl = i2 - 1;
        } else if (!this.blockScalarKeep) {
          do {
            let i3 = nl - 1;
            let ch2 = this.buffer[i3];
            if (ch2 === "\r")
              ch2 = this.buffer[--i3];
            const lastChar = i3;
            while (ch2 === " ")
              ch2 = this.buffer[--i3];
            if (ch2 === "\n" && i3 >= this.pos && i3 + 1 + indent > lastChar)
              nl = i3;
            else
              break;
          } while (true);
        }
        yield SCALAR2;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
      }
      *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i2 = this.pos - 1;
        let ch;
        while (ch = this.buffer[++i2]) {
          if (ch === ":") {
            const next = this.buffer[i2 + 1];
            if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
              break;
            end = i2;
          } else if (isEmpty(ch)) {
            let next = this.buffer[i2 + 1];
            if (ch === "\r") {
              if (next === "\n") {
                i2 += 1;
                ch = "\n";
                next = this.buffer[i2 + 1];
              } else
                end = i2;
            }
            if (next === "#" || inFlow && flowIndicatorChars.has(next))
              break;
            if (ch === "\n") {
              const cs = this.continueScalar(i2 + 1);
              if (cs === -1)
                break;
              i2 = Math.max(i2, cs - 2);
            }
          } else {
            if (inFlow && flowIndicatorChars.has(ch))
              break;
            end = i2;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("plain-scalar");
        yield SCALAR2;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? "flow" : "doc";
      }
      *pushCount(n) {
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos += n;
          return n;
        }
        return 0;
      }
      *pushToIndex(i2, allowEmpty) {
        const s = this.buffer.slice(this.pos, i2);
        if (s) {
          yield s;
          this.pos += s.length;
          return s.length;
        } else if (allowEmpty)
          yield "";
        return 0;
      }
      *pushIndicators() {
        let n = 0;
        loop: while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            // this is an error
            case "?":
            // this is an error outside flow collections
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
        return n;
      }
      *pushTag() {
        if (this.charAt(1) === "<") {
          let i2 = this.pos + 2;
          let ch = this.buffer[i2];
          while (!isEmpty(ch) && ch !== ">")
            ch = this.buffer[++i2];
          return yield* this.pushToIndex(ch === ">" ? i2 + 1 : i2, false);
        } else {
          let i2 = this.pos + 1;
          let ch = this.buffer[i2];
          while (ch) {
            if (tagChars.has(ch))
              ch = this.buffer[++i2];
            else if (ch === "%" && hexDigits.has(this.buffer[i2 + 1]) && hexDigits.has(this.buffer[i2 + 2])) {
              ch = this.buffer[i2 += 3];
            } else
              break;
          }
          return yield* this.pushToIndex(i2, false);
        }
      }
      *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === "\n")
          return yield* this.pushCount(1);
        else if (ch === "\r" && this.charAt(1) === "\n")
          return yield* this.pushCount(2);
        else
          return 0;
      }
      *pushSpaces(allowTabs) {
        let i2 = this.pos - 1;
        let ch;
        do {
          ch = this.buffer[++i2];
        } while (ch === " " || allowTabs && ch === "	");
        const n = i2 - this.pos;
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos = i2;
        }
        return n;
      }
      *pushUntil(test) {
        let i2 = this.pos;
        let ch = this.buffer[i2];
        while (!test(ch))
          ch = this.buffer[++i2];
        return yield* this.pushToIndex(i2, false);
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/line-counter.js
var LineCounter;
var init_line_counter = __esm({
  "node_modules/yaml/browser/dist/parse/line-counter.js"() {
    LineCounter = class {
      constructor() {
        this.lineStarts = [];
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        this.linePos = (offset) => {
          let low = 0;
          let high = this.lineStarts.length;
          while (low < high) {
            const mid = low + high >> 1;
            if (this.lineStarts[mid] < offset)
              low = mid + 1;
            else
              high = mid;
          }
          if (this.lineStarts[low] === offset)
            return { line: low + 1, col: 1 };
          if (low === 0)
            return { line: 0, col: offset };
          const start3 = this.lineStarts[low - 1];
          return { line: low, col: offset - start3 + 1 };
        };
      }
    };
  }
});

// node_modules/yaml/browser/dist/parse/parser.js
function includesToken(list, type) {
  for (let i2 = 0; i2 < list.length; ++i2)
    if (list[i2].type === type)
      return true;
  return false;
}
function findNonEmptyIndex(list) {
  for (let i2 = 0; i2 < list.length; ++i2) {
    switch (list[i2].type) {
      case "space":
      case "comment":
      case "newline":
        break;
      default:
        return i2;
    }
  }
  return -1;
}
function isFlowToken(token) {
  switch (token?.type) {
    case "alias":
    case "scalar":
    case "single-quoted-scalar":
    case "double-quoted-scalar":
    case "flow-collection":
      return true;
    default:
      return false;
  }
}
function getPrevProps(parent) {
  switch (parent.type) {
    case "document":
      return parent.start;
    case "block-map": {
      const it = parent.items[parent.items.length - 1];
      return it.sep ?? it.start;
    }
    case "block-seq":
      return parent.items[parent.items.length - 1].start;
    /* istanbul ignore next should not happen */
    default:
      return [];
  }
}
function getFirstKeyStartProps(prev) {
  if (prev.length === 0)
    return [];
  let i2 = prev.length;
  loop: while (--i2 >= 0) {
    switch (prev[i2].type) {
      case "doc-start":
      case "explicit-key-ind":
      case "map-value-ind":
      case "seq-item-ind":
      case "newline":
        break loop;
    }
  }
  while (prev[++i2]?.type === "space") {
  }
  return prev.splice(i2, prev.length);
}
function arrayPushArray(target, source) {
  if (source.length < 1e5)
    Array.prototype.push.apply(target, source);
  else
    for (let i2 = 0; i2 < source.length; ++i2)
      target.push(source[i2]);
}
function fixFlowSeqItems(fc) {
  if (fc.start.type === "flow-seq-start") {
    for (const it of fc.items) {
      if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
        if (it.key)
          it.value = it.key;
        delete it.key;
        if (isFlowToken(it.value)) {
          if (it.value.end)
            arrayPushArray(it.value.end, it.sep);
          else
            it.value.end = it.sep;
        } else
          arrayPushArray(it.start, it.sep);
        delete it.sep;
      }
    }
  }
}
var Parser;
var init_parser = __esm({
  "node_modules/yaml/browser/dist/parse/parser.js"() {
    init_cst();
    init_lexer();
    Parser = class {
      /**
       * @param onNewLine - If defined, called separately with the start position of
       *   each new line (in `parse()`, including the start of input).
       */
      constructor(onNewLine) {
        this.atNewLine = true;
        this.atScalar = false;
        this.indent = 0;
        this.offset = 0;
        this.onKeyLine = false;
        this.stack = [];
        this.source = "";
        this.type = "";
        this.lexer = new Lexer();
        this.onNewLine = onNewLine;
      }
      /**
       * Parse `source` as a YAML stream.
       * If `incomplete`, a part of the last line may be left as a buffer for the next call.
       *
       * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
       *
       * @returns A generator of tokens representing each directive, document, and other structure.
       */
      *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
          this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
          yield* this.next(lexeme);
        if (!incomplete)
          yield* this.end();
      }
      /**
       * Advance the parser by the `source` of one lexical token.
       */
      *next(source) {
        this.source = source;
        if (this.atScalar) {
          this.atScalar = false;
          yield* this.step();
          this.offset += source.length;
          return;
        }
        const type = tokenType(source);
        if (!type) {
          const message = `Not a YAML token: ${source}`;
          yield* this.pop({ type: "error", offset: this.offset, message, source });
          this.offset += source.length;
        } else if (type === "scalar") {
          this.atNewLine = false;
          this.atScalar = true;
          this.type = "scalar";
        } else {
          this.type = type;
          yield* this.step();
          switch (type) {
            case "newline":
              this.atNewLine = true;
              this.indent = 0;
              if (this.onNewLine)
                this.onNewLine(this.offset + source.length);
              break;
            case "space":
              if (this.atNewLine && source[0] === " ")
                this.indent += source.length;
              break;
            case "explicit-key-ind":
            case "map-value-ind":
            case "seq-item-ind":
              if (this.atNewLine)
                this.indent += source.length;
              break;
            case "doc-mode":
            case "flow-error-end":
              return;
            default:
              this.atNewLine = false;
          }
          this.offset += source.length;
        }
      }
      /** Call at end of input to push out any remaining constructions */
      *end() {
        while (this.stack.length > 0)
          yield* this.pop();
      }
      get sourceToken() {
        const st = {
          type: this.type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
        return st;
      }
      *step() {
        const top = this.peek(1);
        if (this.type === "doc-end" && top?.type !== "doc-end") {
          while (this.stack.length > 0)
            yield* this.pop();
          this.stack.push({
            type: "doc-end",
            offset: this.offset,
            source: this.source
          });
          return;
        }
        if (!top)
          return yield* this.stream();
        switch (top.type) {
          case "document":
            return yield* this.document(top);
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return yield* this.scalar(top);
          case "block-scalar":
            return yield* this.blockScalar(top);
          case "block-map":
            return yield* this.blockMap(top);
          case "block-seq":
            return yield* this.blockSequence(top);
          case "flow-collection":
            return yield* this.flowCollection(top);
          case "doc-end":
            return yield* this.documentEnd(top);
        }
        yield* this.pop();
      }
      peek(n) {
        return this.stack[this.stack.length - n];
      }
      *pop(error2) {
        const token = error2 ?? this.stack.pop();
        if (!token) {
          const message = "Tried to pop an empty stack";
          yield { type: "error", offset: this.offset, source: "", message };
        } else if (this.stack.length === 0) {
          yield token;
        } else {
          const top = this.peek(1);
          if (token.type === "block-scalar") {
            token.indent = "indent" in top ? top.indent : 0;
          } else if (token.type === "flow-collection" && top.type === "document") {
            token.indent = 0;
          }
          if (token.type === "flow-collection")
            fixFlowSeqItems(token);
          switch (top.type) {
            case "document":
              top.value = token;
              break;
            case "block-scalar":
              top.props.push(token);
              break;
            case "block-map": {
              const it = top.items[top.items.length - 1];
              if (it.value) {
                top.items.push({ start: [], key: token, sep: [] });
                this.onKeyLine = true;
                return;
              } else if (it.sep) {
                it.value = token;
              } else {
                Object.assign(it, { key: token, sep: [] });
                this.onKeyLine = !it.explicitKey;
                return;
              }
              break;
            }
            case "block-seq": {
              const it = top.items[top.items.length - 1];
              if (it.value)
                top.items.push({ start: [], value: token });
              else
                it.value = token;
              break;
            }
            case "flow-collection": {
              const it = top.items[top.items.length - 1];
              if (!it || it.value)
                top.items.push({ start: [], key: token, sep: [] });
              else if (it.sep)
                it.value = token;
              else
                Object.assign(it, { key: token, sep: [] });
              return;
            }
            /* istanbul ignore next should not happen */
            default:
              yield* this.pop();
              yield* this.pop(token);
          }
          if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
            const last = token.items[token.items.length - 1];
            if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
              if (top.type === "document")
                top.end = last.start;
              else
                top.items.push({ start: last.start });
              token.items.splice(-1, 1);
            }
          }
        }
      }
      *stream() {
        switch (this.type) {
          case "directive-line":
            yield { type: "directive", offset: this.offset, source: this.source };
            return;
          case "byte-order-mark":
          case "space":
          case "comment":
          case "newline":
            yield this.sourceToken;
            return;
          case "doc-mode":
          case "doc-start": {
            const doc = {
              type: "document",
              offset: this.offset,
              start: []
            };
            if (this.type === "doc-start")
              doc.start.push(this.sourceToken);
            this.stack.push(doc);
            return;
          }
        }
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML stream`,
          source: this.source
        };
      }
      *document(doc) {
        if (doc.value)
          return yield* this.lineEnd(doc);
        switch (this.type) {
          case "doc-start": {
            if (findNonEmptyIndex(doc.start) !== -1) {
              yield* this.pop();
              yield* this.step();
            } else
              doc.start.push(this.sourceToken);
            return;
          }
          case "anchor":
          case "tag":
          case "space":
          case "comment":
          case "newline":
            doc.start.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
          this.stack.push(bv);
        else {
          yield {
            type: "error",
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML document`,
            source: this.source
          };
        }
      }
      *scalar(scalar) {
        if (this.type === "map-value-ind") {
          const prev = getPrevProps(this.peek(2));
          const start3 = getFirstKeyStartProps(prev);
          let sep6;
          if (scalar.end) {
            sep6 = scalar.end;
            sep6.push(this.sourceToken);
            delete scalar.end;
          } else
            sep6 = [this.sourceToken];
          const map2 = {
            type: "block-map",
            offset: scalar.offset,
            indent: scalar.indent,
            items: [{ start: start3, key: scalar, sep: sep6 }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map2;
        } else
          yield* this.lineEnd(scalar);
      }
      *blockScalar(scalar) {
        switch (this.type) {
          case "space":
          case "comment":
          case "newline":
            scalar.props.push(this.sourceToken);
            return;
          case "scalar":
            scalar.source = this.source;
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine) {
              let nl = this.source.indexOf("\n") + 1;
              while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf("\n", nl) + 1;
              }
            }
            yield* this.pop();
            break;
          /* istanbul ignore next should not happen */
          default:
            yield* this.pop();
            yield* this.step();
        }
      }
      *blockMap(map2) {
        const it = map2.items[map2.items.length - 1];
        switch (this.type) {
          case "newline":
            this.onKeyLine = false;
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                map2.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "space":
          case "comment":
            if (it.value) {
              map2.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              if (this.atIndentedComment(it.start, map2.indent)) {
                const prev = map2.items[map2.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  map2.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
        }
        if (this.indent >= map2.indent) {
          const atMapIndent = !this.onKeyLine && this.indent === map2.indent;
          const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
          let start3 = [];
          if (atNextItem && it.sep && !it.value) {
            const nl = [];
            for (let i2 = 0; i2 < it.sep.length; ++i2) {
              const st = it.sep[i2];
              switch (st.type) {
                case "newline":
                  nl.push(i2);
                  break;
                case "space":
                  break;
                case "comment":
                  if (st.indent > map2.indent)
                    nl.length = 0;
                  break;
                default:
                  nl.length = 0;
              }
            }
            if (nl.length >= 2)
              start3 = it.sep.splice(nl[1]);
          }
          switch (this.type) {
            case "anchor":
            case "tag":
              if (atNextItem || it.value) {
                start3.push(this.sourceToken);
                map2.items.push({ start: start3 });
                this.onKeyLine = true;
              } else if (it.sep) {
                it.sep.push(this.sourceToken);
              } else {
                it.start.push(this.sourceToken);
              }
              return;
            case "explicit-key-ind":
              if (!it.sep && !it.explicitKey) {
                it.start.push(this.sourceToken);
                it.explicitKey = true;
              } else if (atNextItem || it.value) {
                start3.push(this.sourceToken);
                map2.items.push({ start: start3, explicitKey: true });
              } else {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [this.sourceToken], explicitKey: true }]
                });
              }
              this.onKeyLine = true;
              return;
            case "map-value-ind":
              if (it.explicitKey) {
                if (!it.sep) {
                  if (includesToken(it.start, "newline")) {
                    Object.assign(it, { key: null, sep: [this.sourceToken] });
                  } else {
                    const start4 = getFirstKeyStartProps(it.start);
                    this.stack.push({
                      type: "block-map",
                      offset: this.offset,
                      indent: this.indent,
                      items: [{ start: start4, key: null, sep: [this.sourceToken] }]
                    });
                  }
                } else if (it.value) {
                  map2.items.push({ start: [], key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start3, key: null, sep: [this.sourceToken] }]
                  });
                } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                  const start4 = getFirstKeyStartProps(it.start);
                  const key2 = it.key;
                  const sep6 = it.sep;
                  sep6.push(this.sourceToken);
                  delete it.key;
                  delete it.sep;
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start4, key: key2, sep: sep6 }]
                  });
                } else if (start3.length > 0) {
                  it.sep = it.sep.concat(start3, this.sourceToken);
                } else {
                  it.sep.push(this.sourceToken);
                }
              } else {
                if (!it.sep) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else if (it.value || atNextItem) {
                  map2.items.push({ start: start3, key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [], key: null, sep: [this.sourceToken] }]
                  });
                } else {
                  it.sep.push(this.sourceToken);
                }
              }
              this.onKeyLine = true;
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs4 = this.flowScalar(this.type);
              if (atNextItem || it.value) {
                map2.items.push({ start: start3, key: fs4, sep: [] });
                this.onKeyLine = true;
              } else if (it.sep) {
                this.stack.push(fs4);
              } else {
                Object.assign(it, { key: fs4, sep: [] });
                this.onKeyLine = true;
              }
              return;
            }
            default: {
              const bv = this.startBlockValue(map2);
              if (bv) {
                if (bv.type === "block-seq") {
                  if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                    yield* this.pop({
                      type: "error",
                      offset: this.offset,
                      message: "Unexpected block-seq-ind on same line with key",
                      source: this.source
                    });
                    return;
                  }
                } else if (atMapIndent) {
                  map2.items.push({ start: start3 });
                }
                this.stack.push(bv);
                return;
              }
            }
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *blockSequence(seq2) {
        const it = seq2.items[seq2.items.length - 1];
        switch (this.type) {
          case "newline":
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                seq2.items.push({ start: [this.sourceToken] });
            } else
              it.start.push(this.sourceToken);
            return;
          case "space":
          case "comment":
            if (it.value)
              seq2.items.push({ start: [this.sourceToken] });
            else {
              if (this.atIndentedComment(it.start, seq2.indent)) {
                const prev = seq2.items[seq2.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  seq2.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
          case "anchor":
          case "tag":
            if (it.value || this.indent <= seq2.indent)
              break;
            it.start.push(this.sourceToken);
            return;
          case "seq-item-ind":
            if (this.indent !== seq2.indent)
              break;
            if (it.value || includesToken(it.start, "seq-item-ind"))
              seq2.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
        }
        if (this.indent > seq2.indent) {
          const bv = this.startBlockValue(seq2);
          if (bv) {
            this.stack.push(bv);
            return;
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === "flow-error-end") {
          let top;
          do {
            yield* this.pop();
            top = this.peek(1);
          } while (top?.type === "flow-collection");
        } else if (fc.end.length === 0) {
          switch (this.type) {
            case "comma":
            case "explicit-key-ind":
              if (!it || it.sep)
                fc.items.push({ start: [this.sourceToken] });
              else
                it.start.push(this.sourceToken);
              return;
            case "map-value-ind":
              if (!it || it.value)
                fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              return;
            case "space":
            case "comment":
            case "newline":
            case "anchor":
            case "tag":
              if (!it || it.value)
                fc.items.push({ start: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                it.start.push(this.sourceToken);
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs4 = this.flowScalar(this.type);
              if (!it || it.value)
                fc.items.push({ start: [], key: fs4, sep: [] });
              else if (it.sep)
                this.stack.push(fs4);
              else
                Object.assign(it, { key: fs4, sep: [] });
              return;
            }
            case "flow-map-end":
            case "flow-seq-end":
              fc.end.push(this.sourceToken);
              return;
          }
          const bv = this.startBlockValue(fc);
          if (bv)
            this.stack.push(bv);
          else {
            yield* this.pop();
            yield* this.step();
          }
        } else {
          const parent = this.peek(2);
          if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
            yield* this.pop();
            yield* this.step();
          } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
            const prev = getPrevProps(parent);
            const start3 = getFirstKeyStartProps(prev);
            fixFlowSeqItems(fc);
            const sep6 = fc.end.splice(1, fc.end.length);
            sep6.push(this.sourceToken);
            const map2 = {
              type: "block-map",
              offset: fc.offset,
              indent: fc.indent,
              items: [{ start: start3, key: fc, sep: sep6 }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map2;
          } else {
            yield* this.lineEnd(fc);
          }
        }
      }
      flowScalar(type) {
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        return {
          type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
      }
      startBlockValue(parent) {
        switch (this.type) {
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return this.flowScalar(this.type);
          case "block-scalar-header":
            return {
              type: "block-scalar",
              offset: this.offset,
              indent: this.indent,
              props: [this.sourceToken],
              source: ""
            };
          case "flow-map-start":
          case "flow-seq-start":
            return {
              type: "flow-collection",
              offset: this.offset,
              indent: this.indent,
              start: this.sourceToken,
              items: [],
              end: []
            };
          case "seq-item-ind":
            return {
              type: "block-seq",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken] }]
            };
          case "explicit-key-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start3 = getFirstKeyStartProps(prev);
            start3.push(this.sourceToken);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: start3, explicitKey: true }]
            };
          }
          case "map-value-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start3 = getFirstKeyStartProps(prev);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: start3, key: null, sep: [this.sourceToken] }]
            };
          }
        }
        return null;
      }
      atIndentedComment(start3, indent) {
        if (this.type !== "comment")
          return false;
        if (this.indent <= indent)
          return false;
        return start3.every((st) => st.type === "newline" || st.type === "space");
      }
      *documentEnd(docEnd) {
        if (this.type !== "doc-mode") {
          if (docEnd.end)
            docEnd.end.push(this.sourceToken);
          else
            docEnd.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
        }
      }
      *lineEnd(token) {
        switch (this.type) {
          case "comma":
          case "doc-start":
          case "doc-end":
          case "flow-seq-end":
          case "flow-map-end":
          case "map-value-ind":
            yield* this.pop();
            yield* this.step();
            break;
          case "newline":
            this.onKeyLine = false;
          // fallthrough
          case "space":
          case "comment":
          default:
            if (token.end)
              token.end.push(this.sourceToken);
            else
              token.end = [this.sourceToken];
            if (this.type === "newline")
              yield* this.pop();
        }
      }
    };
  }
});

// node_modules/yaml/browser/dist/public-api.js
function parseOptions(options) {
  const prettyErrors = options.prettyErrors !== false;
  const lineCounter = options.lineCounter || prettyErrors && new LineCounter() || null;
  return { lineCounter, prettyErrors };
}
function parseAllDocuments(source, options = {}) {
  const { lineCounter, prettyErrors } = parseOptions(options);
  const parser = new Parser(lineCounter?.addNewLine);
  const composer = new Composer(options);
  const docs = Array.from(composer.compose(parser.parse(source)));
  if (prettyErrors && lineCounter)
    for (const doc of docs) {
      doc.errors.forEach(prettifyError(source, lineCounter));
      doc.warnings.forEach(prettifyError(source, lineCounter));
    }
  if (docs.length > 0)
    return docs;
  return Object.assign([], { empty: true }, composer.streamInfo());
}
var init_public_api = __esm({
  "node_modules/yaml/browser/dist/public-api.js"() {
    init_composer();
    init_Document();
    init_errors2();
    init_log();
    init_identity();
    init_line_counter();
    init_parser();
  }
});

// node_modules/yaml/browser/dist/index.js
var init_dist = __esm({
  "node_modules/yaml/browser/dist/index.js"() {
    init_composer();
    init_Document();
    init_Schema();
    init_errors2();
    init_Alias();
    init_identity();
    init_Pair();
    init_Scalar();
    init_YAMLMap();
    init_YAMLSeq();
    init_cst();
    init_lexer();
    init_line_counter();
    init_parser();
    init_public_api();
    init_visit();
  }
});

// node_modules/yaml/browser/index.js
var init_browser = __esm({
  "node_modules/yaml/browser/index.js"() {
    init_dist();
    init_dist();
  }
});

// src/profiles/yaml/document.ts
function* boundedTokens(text3, file, lines) {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let aliases = 0;
  let previous = "";
  for (const lexeme of new Lexer().lex(text3)) {
    yield* parser.next(lexeme);
    if (lexeme.startsWith("*") && previous !== "") aliases++;
    previous = lexeme;
    if (parser.stack.length > MAX_NESTING2 || aliases > MAX_ALIASES) {
      throw new UsageError(`The YAML passes a limit: ${MAX_NESTING2} levels of nesting, ${MAX_ALIASES} aliases.`, {
        file,
        line: lines.linePos(parser.offset).line,
        remedy: "Write the values out plainly."
      });
    }
  }
  yield* parser.end();
}
function repeatedKeys(document) {
  const repeated2 = [];
  visit(document, {
    Map(_, map2) {
      const seen = /* @__PURE__ */ new Set();
      for (const { key: key2 } of map2.items) {
        if (!isScalar(key2)) continue;
        if (seen.has(key2.value))
          repeated2.push({ message: `"${key2.value}" is given twice`, offset: key2.range?.[0] ?? 0 });
        seen.add(key2.value);
      }
    }
  });
  return repeated2;
}
function offsetsOf(node, path61, offsets) {
  const children = isMap(node) ? node.items.map(({ key: key2, value }) => ({ step: String(key2), mark: key2, value })) : (isSeq(node) ? node.items : []).map((value, step) => ({ step, mark: value, value }));
  for (const { step, mark, value } of children) {
    if (isNode(mark) && mark.range) offsets.set(JSON.stringify([...path61, step]), mark.range[0]);
    offsetsOf(value, [...path61, step], offsets);
  }
  return offsets;
}
function readYaml(file) {
  const text3 = readText(file);
  const lines = new LineCounter();
  const composer = new Composer({ schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "silent" });
  const [document, ...more] = composer.compose(boundedTokens(text3, file, lines), true, text3.length);
  if (!document) return { data: null, lineOf: () => 1 };
  const faults = [
    ...document.errors.slice(0, 1).map(({ message, pos }) => ({ message, offset: pos[0] })),
    ...repeatedKeys(document),
    ...more.filter(({ contents }) => isMap(contents)).map(({ range: range2 }) => ({ message: "a second document starts", offset: range2[0] }))
  ].map(
    ({ message, offset }) => ({
      severity: "error",
      message: `This is not valid YAML: ${message}.`,
      remedy: text3.includes("\xA0") ? "The file holds no-break spaces, as text from a web page does. Replace them by spaces." : 'Indent with spaces, and quote a value that holds ": " or " #", or "${\u2026}" inside brackets.',
      file,
      line: lines.linePos(offset).line
    })
  );
  if (faults.length > 0) throw new ProfileErrors(faults);
  let offsets;
  const lineOf = (path61) => {
    offsets ??= offsetsOf(document.contents, [], /* @__PURE__ */ new Map());
    const offset = offsets.get(JSON.stringify(path61));
    if (offset !== void 0) return lines.linePos(offset).line;
    return path61.length > 0 ? lineOf(path61.slice(0, -1)) : 1;
  };
  try {
    return { data: document.toJS({ maxAliasCount: MAX_ALIASES }), lineOf };
  } catch (error2) {
    const remedy = 'Write the values out plainly, and quote one that starts with "*".';
    throw new UsageError(`The YAML aliases cannot be resolved: ${messageOf(error2)}.`, { file, line: 1, remedy });
  }
}
var MAX_NESTING2, MAX_ALIASES;
var init_document = __esm({
  "src/profiles/yaml/document.ts"() {
    "use strict";
    init_browser();
    init_errors();
    init_read_text();
    MAX_NESTING2 = 32;
    MAX_ALIASES = 100;
  }
});

// node_modules/valibot/dist/index.mjs
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4) return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string") return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
  if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue2 = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue2.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue2.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue2.lang);
  if (message$1 !== void 0) issue2.message = typeof message$1 === "function" ? message$1(issue2) : message$1;
  if (isSchema) dataset.typed = false;
  if (dataset.issues) dataset.issues.push(issue2);
  else dataset.issues = [issue2];
}
// @__NO_SIDE_EFFECTS__
function _isValidObjectKey(object$1, key2) {
  return Object.prototype.hasOwnProperty.call(object$1, key2) && key2 !== "__proto__" && key2 !== "prototype" && key2 !== "constructor";
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list = [...new Set(values$1)];
  if (list.length > 1) return `(${list.join(` ${separator} `)})`;
  return list[0] ?? "never";
}
function _standardSchema(schema4) {
  schema4["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema4["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema4;
}
// @__NO_SIDE_EFFECTS__
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function description(description_) {
  return {
    kind: "metadata",
    type: "description",
    reference: description,
    description: description_
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function transform(operation) {
  return {
    kind: "transformation",
    type: "transform",
    reference: transform,
    async: false,
    operation,
    "~run"(dataset) {
      dataset.value = this.operation(dataset.value);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function getFallback(schema4, dataset, config$1) {
  return typeof schema4.fallback === "function" ? schema4.fallback(dataset, config$1) : schema4.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema4, dataset, config$1) {
  return typeof schema4.default === "function" ? schema4.default(dataset, config$1) : schema4.default;
}
// @__NO_SIDE_EFFECTS__
function array(item, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "array",
    reference: array,
    expects: "Array",
    async: false,
    item,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key2 = 0; key2 < input.length; key2++) {
          const value$1 = input[key2];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key: key2,
              value: value$1
            };
            for (const issue2 of itemDataset.issues) {
              if (issue2.path) issue2.path.unshift(pathItem);
              else issue2.path = [pathItem];
              dataset.issues?.push(issue2);
            }
            if (!dataset.issues) dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed) dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function boolean(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "boolean",
    reference: boolean,
    expects: "boolean",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "boolean") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function number(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "number",
    reference: number,
    expects: "number",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === void 0) {
        if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === void 0) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function picklist(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "picklist",
    reference: picklist,
    expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.options.includes(dataset.value)) dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function record(key2, value$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "record",
    reference: record,
    expects: "Object",
    async: false,
    key: key2,
    value: value$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
          const entryValue = input[entryKey];
          const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
          if (keyDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "key",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue2 of keyDataset.issues) {
              issue2.path = [pathItem];
              dataset.issues?.push(issue2);
            }
            if (!dataset.issues) dataset.issues = keyDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
          if (valueDataset.issues) {
            const pathItem = {
              type: "object",
              origin: "value",
              input,
              key: entryKey,
              value: entryValue
            };
            for (const issue2 of valueDataset.issues) {
              if (issue2.path) issue2.path.unshift(pathItem);
              else issue2.path = [pathItem];
              dataset.issues?.push(issue2);
            }
            if (!dataset.issues) dataset.issues = valueDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
          if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function strictObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "strict_object",
    reference: strictObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key2 in this.entries) {
          const valueSchema = this.entries[key2];
          const isKeyPresent = key2 in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key2] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key: key2,
                value: value$1
              };
              for (const issue2 of valueDataset.issues) {
                if (issue2.path) issue2.path.unshift(pathItem);
                else issue2.path = [pathItem];
                dataset.issues?.push(issue2);
              }
              if (!dataset.issues) dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed) dataset.typed = false;
            dataset.value[key2] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key2] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key2}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key: key2,
                value: input[key2]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key2 in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key2)) {
            _addIssue(this, "key", dataset, config$1, {
              input: key2,
              expected: "never",
              path: [{
                type: "object",
                origin: "key",
                input,
                key: key2,
                value: input[key2]
              }]
            });
            break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string2(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string2,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string") dataset.typed = true;
      else _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function _subIssues(datasets) {
  let issues;
  if (datasets) for (const dataset of datasets) if (issues) for (const issue2 of dataset.issues) issues.push(issue2);
  else issues = dataset.issues;
  return issues;
}
// @__NO_SIDE_EFFECTS__
function union(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "union",
    reference: union,
    expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      let validDataset;
      let typedDatasets;
      let untypedDatasets;
      for (const schema4 of this.options) {
        const optionDataset = schema4["~run"]({ value: dataset.value }, config$1);
        if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
        else typedDatasets = [optionDataset];
        else {
          validDataset = optionDataset;
          break;
        }
        else if (untypedDatasets) untypedDatasets.push(optionDataset);
        else untypedDatasets = [optionDataset];
      }
      if (validDataset) return validDataset;
      if (typedDatasets) {
        if (typedDatasets.length === 1) return typedDatasets[0];
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
        dataset.typed = true;
      } else if (untypedDatasets?.length === 1) return untypedDatasets[0];
      else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
      return dataset;
    }
  });
}
function parse2(schema4, input, config$1) {
  const dataset = schema4["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues) throw new ValiError(dataset.issues);
  return dataset.value;
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1) if (item.kind !== "metadata") {
        if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
          dataset.typed = false;
          break;
        }
        if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
      }
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function safeParse(schema4, input, config$1) {
  const dataset = schema4["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}
var store$4, DEFAULT_CONFIG, store$3, store$2, store$1, ValiError, EMOJI_REGEX;
var init_dist2 = __esm({
  "node_modules/valibot/dist/index.mjs"() {
    DEFAULT_CONFIG = {
      lang: void 0,
      message: void 0,
      abortEarly: void 0,
      abortPipeEarly: void 0
    };
    ValiError = class extends Error {
      /**
      * Creates a Valibot error with useful information.
      *
      * @param issues The error issues.
      */
      constructor(issues) {
        super(issues[0].message);
        this.name = "ValiError";
        this.issues = issues;
      }
    };
    EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
  }
});

// src/engines/urls/address.ts
function slice({ text: text3, start: start3 }, from, to) {
  return { text: text3.slice(from, to), start: start3 + from };
}
function replace(span, text3) {
  return { start: span.start, end: span.start + span.text.length, text: text3 };
}
function insert(at, text3) {
  return { start: at, end: at, text: text3 };
}
function bracketed(host) {
  return host.includes(":") ? `[${host}]` : host;
}
function group(span, match3, index) {
  const range2 = match3?.indices?.[index];
  return range2 && slice(span, range2[0], range2[1]);
}
function splitOutsideBrackets(span, separators) {
  const pieces = [];
  let [from, depth] = [0, 0];
  for (let at = 0; at < span.text.length; at++) {
    const character = span.text.charAt(at);
    if ("([".includes(character)) depth++;
    else if (")]".includes(character)) depth--;
    else if (depth === 0 && separators.includes(character)) {
      pieces.push(slice(span, from, at));
      from = at + 1;
    }
  }
  return [...pieces, slice(span, from)];
}
function addressOf(host, port2, addPort) {
  return {
    host: host.text.replace(/^\[|\]$/g, "") || "localhost",
    port: port2 && /^\d{1,5}$/.test(port2.text) ? Number(port2.text) : void 0,
    setHost: (name3) => [replace(host, bracketed(name3))],
    setPort: (number2) => [port2 ? replace(port2, String(number2)) : addPort(number2)]
  };
}
function plainAddress(span, portMark = ":") {
  const match3 = /^(\[[^\]]*\]|[^:/\\]*)(?:\\[^:]*)?(?:[:/](.*))?$/ds.exec(span.text);
  const end = span.start + span.text.length;
  return addressOf(group(span, match3, 1) ?? span, group(span, match3, 2), (port2) => insert(end, `${portMark}${port2}`));
}
function describedAddress(span) {
  const match3 = /[(,]\s*host\s*=\s*([^\s(),]*)\s*([),])/di.exec(span.text);
  const host = group(span, match3, 1);
  if (!match3 || !host) return void 0;
  const port2 = group(span, /[(,]\s*port\s*=\s*([^\s(),]*)/di.exec(span.text), 1);
  const afterHost = span.start + match3.index + match3[0].length;
  const listed = !/^\s*\(?\s*address/i.test(span.text);
  const address = addressOf(
    host,
    port2,
    (number2) => listed ? insert(afterHost - 1, `,port=${number2}`) : insert(afterHost, `(port=${number2})`)
  );
  return { ...address, setHost: (name3) => [replace(host, name3)] };
}
function isLoopback(host) {
  return /^(localhost\.?|localhost\.localdomain|127(\.\d{1,3}){3}|0\.0\.0\.0|::1|(0{1,4}:){7}0{0,3}1)$/i.test(host);
}
var init_address = __esm({
  "src/engines/urls/address.ts"() {
    "use strict";
  }
});

// src/engines/urls/common.ts
function parseParameters(text3, separator = text3.startsWith("?") ? /&/ : /;/) {
  const decode = (value) => text3.startsWith("?") ? (0, import_node_querystring2.unescape)(value.replaceAll("+", " ")) : value;
  const pairs2 = text3.slice(1).split(separator).filter((pair) => pair.includes("="));
  return new Map(
    pairs2.map((pair) => [
      pair.slice(0, pair.indexOf("=")).trim().toLowerCase(),
      decode(pair.slice(pair.indexOf("=") + 1))
    ])
  );
}
function parseCommon(span, syntax = {}) {
  const { hostSeparators = ",", databaseEnd = /[?;]/ } = syntax;
  const [authority = span] = splitOutsideBrackets(span, hostSeparators.includes(";") ? "/?" : "/?;");
  const at = authority.text.lastIndexOf("@");
  const [username, ...password] = at < 0 ? [] : authority.text.slice(0, at).split(":");
  const addresses = splitOutsideBrackets(slice(authority, at + 1), hostSeparators).map(
    (host) => describedAddress(host) ?? plainAddress(host)
  );
  const rest = span.text.slice(authority.text.length).replace(/^\//, "");
  const end = rest.search(databaseEnd);
  const parameters = parseParameters(end < 0 ? "" : rest.slice(end), syntax.parameterSeparator);
  return {
    addresses,
    database: (0, import_node_querystring2.unescape)(end < 0 ? rest : rest.slice(0, end)) || parameters.get("databasename"),
    username: username && (0, import_node_querystring2.unescape)(username),
    password: password.length > 0 ? (0, import_node_querystring2.unescape)(password.join(":")) : void 0,
    parameters
  };
}
var import_node_querystring2;
var init_common = __esm({
  "src/engines/urls/common.ts"() {
    "use strict";
    import_node_querystring2 = require("node:querystring");
    init_address();
  }
});

// src/engines/urls/oracle.ts
function descriptor(span) {
  const starts = [...span.text.matchAll(/\(\s*address\s*=/gi)].map((match3) => match3.index);
  const addresses = starts.flatMap((start3, index) => describedAddress(slice(span, start3, starts[index + 1])) ?? []);
  const [, key2, database] = /\(\s*(service_name|sid)\s*=\s*([^\s()]+)/i.exec(span.text) ?? [];
  return { addresses, database, sid: key2?.toLowerCase() === "sid" };
}
function shortForm(span) {
  const sidForm = /^(?:\/\/)?((?:\[[^\]]*\]|[^:/,]+):\d*):([^:/?]+)/d.exec(span.text);
  const server = group(span, sidForm, 1);
  if (server) return { addresses: [plainAddress(server)], database: sidForm?.[2], sid: true };
  const match3 = /^((?:tcps?:)?\/\/)?([^/?]*)(?:\/([^:/?]*))?/di.exec(span.text);
  const hosts = group(span, match3, 2);
  const isAlias2 = !match3?.[1] && match3?.[3] === void 0 && !/[:.]|^localhost$/i.test(hosts?.text ?? "");
  if (!hosts || isAlias2 || /^ldaps?:/i.test(span.text)) return { addresses: [] };
  const addresses = splitOutsideBrackets(hosts, ",;").map((host) => plainAddress(host));
  return { addresses, database: match3?.[3] || void 0 };
}
function parseOracle(span) {
  const match3 = /^(?:("[^"]*"|[^/@]*)\/("[^"]*"|[^@]*))?@\s*/.exec(span.text);
  if (!match3) return { addresses: [] };
  const [username, password] = [match3[1], match3[2]].map((text3) => text3?.replace(/^"(.*)"$/s, "$1") || void 0);
  const target = slice(span, match3[0].length);
  return { ...target.text.startsWith("(") ? descriptor(target) : shortForm(target), username, password };
}
var init_oracle = __esm({
  "src/engines/urls/oracle.ts"() {
    "use strict";
    init_address();
  }
});

// src/engines/urls/sqlserver.ts
function parseSqlServer(span) {
  const server = slice(span, 0, `${span.text};`.indexOf(";"));
  const spans = /* @__PURE__ */ new Map();
  for (const match3 of span.text.matchAll(/;([^;=]*)=\s*(\{(?:[^}]|\}\})*\}?|[^;]*)/dg)) {
    const value = group(span, match3, 2);
    if (value) spans.set(match3[1]?.trim().toLowerCase() ?? "", value);
  }
  const unquoted = (text3) => /^\{.*\}$/s.test(text3) ? text3.slice(1, -1).replaceAll("}}", "}") : text3.trim();
  const parameters = new Map([...spans].map(([name3, value]) => [name3, unquoted(value.text)]));
  const inFront = plainAddress(server);
  const host = spans.get("servername") ?? spans.get("server");
  const port2 = spans.get("portnumber") ?? spans.get("port");
  const named = host && addressOf(host, void 0, (number2) => insert(host.start + host.text.length, `;portNumber=${number2}`));
  const address = named ? { ...named, setHost: (name3) => [replace(host, name3)] } : inFront;
  if (port2) {
    address.port = Number(port2.text) || void 0;
    address.setPort = (number2) => [replace(port2, String(number2))];
  } else if (named && inFront.port) {
    address.port = inFront.port;
    address.setPort = inFront.setPort;
  }
  return { addresses: [address], database: parameters.get("databasename") ?? parameters.get("database"), parameters };
}
var init_sqlserver = __esm({
  "src/engines/urls/sqlserver.ts"() {
    "use strict";
    init_address();
  }
});

// src/engines/urls/jdbc-url.ts
function embedded(span) {
  const [name3 = ""] = span.text.split(/[;?]/);
  const database = name3.replace(/^(mem|memory|file|directory):/i, "");
  const parameters = parseParameters(span.text.slice(name3.length));
  const inMemory = /^$|^(file:)?:?mem(ory)?:/i.test(name3) || parameters.get("mode") === "memory";
  return { addresses: [], embedded: true, inMemory, database, parameters };
}
function implicitHost(span, syntax = {}) {
  const [open5, close] = [insert(span.start, "//"), insert(span.start, span.text.startsWith("/") ? "" : "/")];
  const address = {
    host: "localhost",
    port: void 0,
    setHost: (host) => [open5, insert(span.start, bracketed(host))],
    setPort: (port2) => [insert(span.start, `:${port2}`), close]
  };
  return {
    ...parseCommon({ ...span, text: `/${span.text.replace(/^\//, "")}` }, syntax),
    addresses: [address],
    implicitHost: true
  };
}
function legacyFirebird(span) {
  const match3 = /^((?:\[[^\]]*\]|[^:/?\\]{2,})(?:\/\d+)?):/d.exec(span.text);
  const server = group(span, match3, 1);
  if (!match3 || !server) return implicitHost(span, FIREBIRD);
  const rest = parseCommon({ text: `/${span.text.slice(match3[0].length)}`, start: 0 }, FIREBIRD);
  return { ...rest, addresses: [plainAddress(server, "/")] };
}
function parseJdbcUrl(url) {
  const prefix = PREFIX.exec(url);
  if (!prefix) return { target: "", addresses: [] };
  const span = slice({ text: url, start: 0 }, prefix[0].length);
  const target = span.text.toLowerCase();
  for (const [pattern, parse4] of SYNTAXES) {
    const match3 = pattern.exec(span.text);
    if (!match3) continue;
    const parts = parse4(slice(span, match3[0].length));
    const named = (...names) => names.map((name3) => parts.parameters?.get(name3)).find((value) => value !== void 0);
    return {
      ...parts,
      target,
      username: parts.username ?? named("user", "username"),
      password: parts.password ?? named("password")
    };
  }
  return { target, addresses: [] };
}
function withAddress(url, host, port2, defaultPort) {
  const { addresses, implicitHost: implicit } = parseJdbcUrl(url);
  const edits = addresses.flatMap((address) => {
    const [newHost, newPort] = [address.host !== host, (address.port ?? defaultPort) !== port2];
    const both = implicit && (newHost || newPort);
    const writeHost = newHost || both || newPort && address.setHost(host).every(({ start: start3, end }) => start3 === end);
    return [...writeHost ? address.setHost(host) : [], ...newPort || both ? address.setPort(port2) : []];
  });
  let [result, from] = ["", 0];
  for (const { start: start3, end, text: text3 } of edits.sort((a, b) => a.start - b.start)) {
    result += url.slice(from, start3) + text3;
    from = end;
  }
  return result + url.slice(from);
}
var PREFIX, FIREBIRD, SYNTAXES;
var init_jdbc_url = __esm({
  "src/engines/urls/jdbc-url.ts"() {
    "use strict";
    init_address();
    init_common();
    init_oracle();
    init_sqlserver();
    PREFIX = /^\s*jdbc:(?:(?:p6spy|log4jdbc|otel|tracing|aws-wrapper):)*/i;
    FIREBIRD = { databaseEnd: /\?/, parameterSeparator: /[&;]/ };
    SYNTAXES = [
      [/^(?:h2:(?:tcp|ssl):|hsqldb:(?:hsql|http)s?:|derby:)\/\//i, parseCommon],
      [/^(?:h2|hsqldb|derby|sqlite|duckdb|firebird(?:sql)?:embedded):/i, embedded],
      [/^oracle:\w+:/i, parseOracle],
      [/^sqlserver:\/\//i, parseSqlServer],
      [/^db2:\/\//i, (rest) => parseCommon(rest, { databaseEnd: /[:;]/ })],
      [/^sap:\/\//i, (rest) => parseCommon(rest, { hostSeparators: ";," })],
      [/^sybase:tds:/i, parseCommon],
      [/^firebird(?:sql)?:(?:\w+:)?\/\//i, (rest) => parseCommon(rest, FIREBIRD)],
      [/^firebird(?:sql)?:(?:(?:java|native|oo):)?/i, legacyFirebird],
      [/^[\w.:-]+:\/\//, parseCommon],
      [/^postgresql:/i, implicitHost]
    ];
  }
});

// src/engines/postgresql-empty.ts
function emptyStatement(namesSchemas) {
  return `DO $$
DECLARE
  me oid := (SELECT oid FROM pg_roles WHERE rolname = current_user);
  in_path oid[] := ARRAY(SELECT oid FROM pg_namespace WHERE nspname = ANY (current_schemas(false)) AND nspname !~ '^pg_');
  own_schemas oid[] := ARRAY(SELECT oid FROM pg_namespace WHERE NOT ${namesSchemas} AND nspowner = me
    AND oid <> ALL (in_path) AND nspname !~ '^(pg_|information_schema$|public$)');
  doomed oid[] := ARRAY(SELECT objid FROM (${OBJECTS}) o
    WHERE space = ANY (in_path || own_schemas) AND (${namesSchemas} OR owner = me));
  kept oid[] := ARRAY(SELECT objid FROM (${OBJECTS}) o
    WHERE objid <> ALL (doomed) AND space NOT IN (SELECT oid FROM pg_namespace WHERE nspname ~ '^pg_'));
  kept_before bigint := (${COUNT_KEPT});
  statement text;
BEGIN
  FOREACH statement IN ARRAY ARRAY(
    SELECT format('DROP %s IF EXISTS %s CASCADE', replace(i.type, ' object', ''), i.identity)
    FROM (${OBJECTS}) o, pg_identify_object(o.classid, o.objid, 0) i WHERE o.objid = ANY (doomed) ORDER BY o.objid DESC
  ) LOOP
    EXECUTE statement;
  END LOOP;
  IF (${COUNT_KEPT}) <> kept_before THEN
    RAISE 'an object of another user or schema depends on one of the profile''s, so nothing was dropped';
  END IF;
  FOREACH statement IN ARRAY ARRAY(SELECT format('DROP SCHEMA %I', nspname) FROM pg_namespace WHERE oid = ANY (own_schemas)) LOOP
    BEGIN
      EXECUTE statement;
    EXCEPTION WHEN dependent_objects_still_exist THEN NULL;
    END;
  END LOOP;
END $$`;
}
async function emptyPostgres({ connection, login, seconds }) {
  const { parameters } = parseJdbcUrl(login.jdbcUrl);
  const namesSchemas = !!parameters?.has("currentschema") || /search_path/.test(parameters?.get("options") ?? "");
  await connection.query(`SET lock_timeout = '${Math.ceil(seconds)}s'`);
  await connection.query(emptyStatement(namesSchemas));
  await connection.query("RESET lock_timeout");
}
var OBJECTS, COUNT_KEPT;
var init_postgresql_empty = __esm({
  "src/engines/postgresql-empty.ts"() {
    "use strict";
    init_jdbc_url();
    OBJECTS = `
  SELECT d.classid, d.objid, d.refobjid AS space,
    coalesce((SELECT o.refobjid FROM pg_shdepend o JOIN pg_database b ON b.oid = o.dbid AND b.datname = current_database()
      WHERE (o.classid, o.objid, o.deptype) = (d.classid, d.objid, 'o')), 10) AS owner
  FROM pg_depend d
  WHERE d.refclassid = 'pg_namespace'::regclass AND d.deptype = 'n' AND d.classid <> 'pg_extension'::regclass
    AND NOT EXISTS (SELECT FROM pg_depend p WHERE (p.classid, p.objid) = (d.classid, d.objid) AND p.objsubid = 0
      AND (p.deptype IN ('e', 'i') OR (p.deptype = 'a' AND d.classid = 'pg_constraint'::regclass)))`;
    COUNT_KEPT = `
  SELECT (SELECT count(*) FROM (${OBJECTS}) o WHERE o.objid = ANY (kept))
    + (SELECT count(*) FROM pg_attribute WHERE attrelid = ANY (kept) AND NOT attisdropped)
    + (SELECT count(*) FROM pg_attrdef WHERE adrelid = ANY (kept))
    + (SELECT count(*) FROM pg_constraint WHERE conrelid = ANY (kept))
    + (SELECT count(*) FROM pg_trigger WHERE tgrelid = ANY (kept) AND NOT tgisinternal)`;
  }
});

// src/engines/sql/quoting.ts
function quoted(text3, open5, close = open5) {
  return `${open5}${text3.replaceAll(close, close + close)}${close}`;
}
function isPlain(text3) {
  return /^\w[\w.-]*$/.test(text3);
}
var literal, identifier;
var init_quoting = __esm({
  "src/engines/sql/quoting.ts"() {
    "use strict";
    literal = (text3) => quoted(text3, "'");
    identifier = (text3) => quoted(text3, '"');
  }
});

// src/engines/sql/script.ts
function matchAt(pattern, text3, at) {
  if (!pattern) return void 0;
  pattern.lastIndex = at;
  return pattern.exec(text3) ?? void 0;
}
function nestedCommentAt(text3, at) {
  if (!text3.startsWith("/*", at)) return void 0;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = at;
  for (let depth = 0, mark = marks.exec(text3); mark; mark = marks.exec(text3)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return text3.slice(at, marks.lastIndex);
  }
  return text3.slice(at);
}
function splitScript(text3, syntax = {}, file) {
  const statements = [];
  let delimiter = ";";
  let [at, line] = [0, 1];
  let current;
  const advance = (piece) => {
    at += piece.length;
    for (let index = piece.indexOf("\n"); index >= 0; index = piece.indexOf("\n", index + 1)) line++;
  };
  const finish = (times = 1) => {
    if (current && syntax.unsupported?.[0].test(current.code)) {
      const details = { file, line: current.line, remedy: syntax.unsupported[1] };
      throw new UsageError("This statement works only in the engine's own client.", details);
    }
    for (let count = 0; current && count < times; count++)
      statements.push({ sql: text3.slice(current.start, at).trim(), line: current.line });
    current = void 0;
  };
  while (at < text3.length) {
    const startsLine = at === 0 || text3[at - 1] === "\n";
    const end = startsLine && matchAt(syntax.endLine, text3, at);
    const directive = startsLine && !current && (matchAt(syntax.setDelimiter, text3, at) ?? matchAt(syntax.clientLine, text3, at));
    if (end) {
      finish(Number(end[1] ?? 1));
      advance(end[0]);
    } else if (directive) {
      delimiter = directive[1] ?? delimiter;
      advance(directive[0]);
    } else if (text3.startsWith(delimiter, at) && !(current && delimiter === ";" && syntax.continues?.(current.code))) {
      finish();
      advance(delimiter);
    } else {
      const special = matchAt(syntax.opaque, text3, at);
      const standard = () => syntax.nestedComments && nestedCommentAt(text3, at) || matchAt(COMMENT, text3, at)?.[0];
      const comment = special ? special.groups?.comment : standard();
      const opaque = comment ?? (special ?? matchAt(QUOTED, text3, at))?.[0];
      const piece = opaque ?? matchAt(WORD2, text3, at)?.[0] ?? "";
      if (!comment && piece.trim() !== "") current ??= { start: at, line, code: "" };
      if (current) current.code += comment ? " " : opaque ? "''" : piece;
      advance(piece);
    }
  }
  finish();
  return statements;
}
function insideBlock(code) {
  const words = [...code.matchAll(/\b(?:END(?:\s+(?:IF|LOOP|WHILE|FOR|REPEAT|CASE))?|BEGIN|CASE)\b/gi)].map(
    ([word]) => word.toUpperCase()
  );
  const opened = words.filter((word) => word === "BEGIN" || word === "CASE").length;
  return opened > words.filter((word) => /^END(\s+CASE)?$/.test(word)).length;
}
var COMMENT, QUOTED, WORD2;
var init_script2 = __esm({
  "src/engines/sql/script.ts"() {
    "use strict";
    init_errors();
    COMMENT = /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
    QUOTED = /'[^']*(?:'|$)|"[^"]*(?:"|$)/y;
    WORD2 = /[\p{L}\p{N}_]+|[\s\S]/uy;
  }
});

// src/engines/postgresql.ts
var POSTGRES_SCRIPT, postgresql;
var init_postgresql = __esm({
  "src/engines/postgresql.ts"() {
    "use strict";
    init_secrets();
    init_postgresql_empty();
    init_quoting();
    init_script2();
    POSTGRES_SCRIPT = {
      opaque: /(?<![\w$])(?:(\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[\s\S]*?(?:\1|$)|[eE]'(?:[^'\\]+|\\[\s\S]|'')*(?:'|\\?$))/uy,
      nestedComments: true,
      clientLine: /\\(?:(?:un)?restrict|echo|set ON_ERROR_STOP)\b.*/y,
      continues: (code) => code.split("(").length > code.split(")").length || /\bBEGIN\s+ATOMIC\b/i.test(code) && insideBlock(code),
      unsupported: [/^\\|^COPY\b.*\bFROM\s+STDIN\b/is, 'Use plain SQL; "pg_dump --inserts" writes it.']
    };
    postgresql = {
      dialect: /^Postg/i,
      url: /^(postgresql|pgsql)[:_]/,
      driver: /^org\.postgresql\./,
      protocol: "postgres",
      port: 5432,
      defaultDriver: {
        url: /^postgresql:/,
        coordinates: ["org.postgresql:postgresql:42.7.8"],
        className: "org.postgresql.Driver"
      },
      defaultUrl: (database) => `jdbc:postgresql://localhost:5432/${encodeUrlPart(database)}`,
      script: POSTGRES_SCRIPT,
      empty: emptyPostgres,
      // By database, since a count goes with its database. Before version 15 they are missing, or come up to 0.5 s late.
      async countLogins(connection) {
        if (!(Number(/\d+/.exec(connection.version)?.[0]) >= 15)) return void 0;
        const rows = await connection.query("SELECT datid, sessions FROM pg_stat_database");
        return Object.fromEntries(rows.map(([database, logins]) => [database, Number(logins)]));
      },
      openedClasses: ["org.postgresql.core.v3.QueryExecutorImpl"],
      container: {
        image: "postgres:${version}",
        version: "18",
        seconds: 120,
        servers: ["postgres"],
        skipsInitialisation: true,
        refuse({ username, database }) {
          if (username.startsWith("pg_")) return 'A user name must not start with "pg_".';
          return [username, database].some((name3) => Buffer.byteLength(name3) > 63) ? "A name has at most 63 bytes." : void 0;
        },
        launch({ username, password, database, randomPassword, imageEnv, tune }) {
          const bySql = /[\r\n]/.test(password) || !isPlain(username);
          const [role, name3] = [identifier(username), database || username];
          const statements = [
            `${username === "postgres" ? "ALTER" : "CREATE"} ROLE ${role} SUPERUSER LOGIN PASSWORD ${literal(password)}`,
            `ALTER DATABASE ${identifier(name3)} OWNER TO ${role}`
          ];
          return {
            env: {
              POSTGRES_USER: bySql ? "postgres" : username,
              POSTGRES_DB: name3,
              ...password ? { POSTGRES_PASSWORD: bySql ? randomPassword : password } : { POSTGRES_HOST_AUTH_METHOD: "trust" },
              // -N is --no-sync, whose long name has changed.
              ...tune && { POSTGRES_INITDB_ARGS: `${imageEnv.POSTGRES_INITDB_ARGS ?? ""} -N`.trim() }
            },
            flags: tune ? ["fsync", "synchronous_commit", "full_page_writes"].flatMap((name4) => ["-c", `${name4}=off`]) : [],
            dataDirectory: imageEnv.PGDATA,
            provision: bySql ? { username: "postgres", password: randomPassword, database: name3, statements } : void 0
          };
        }
      }
    };
  }
});

// src/engines/cockroachdb.ts
var ADMIN, cockroachdb;
var init_cockroachdb = __esm({
  "src/engines/cockroachdb.ts"() {
    "use strict";
    init_secrets();
    init_postgresql();
    init_quoting();
    ADMIN = "db_matrix";
    cockroachdb = {
      dialect: /^Cockroach/i,
      url: /^cockroachdb:/,
      protocol: "postgres",
      scheme: "postgresql",
      port: 5432,
      defaultDriver: postgresql.defaultDriver,
      defaultUrl: (database) => `jdbc:postgresql://localhost:26257/${encodeUrlPart(database)}?sslmode=disable`,
      script: POSTGRES_SCRIPT,
      /** Those of the schemas that the URL leads to. Without CASCADE, what another schema depends on stops it. */
      async empty({ connection, seconds }) {
        const dropAll = async (kind, names) => {
          const list = (await connection.query(names)).map((parts) => parts.map(identifier).join("."));
          if (list.length > 0) await connection.query(`DROP ${kind} ${list.join(", ")}`);
        };
        const inSearchPath = "JOIN pg_namespace n ON n.nspname = ANY (current_schemas(false)) AND n.oid =";
        await connection.query(`SET lock_timeout = '${Math.ceil(seconds)}s'`);
        for (const [kind, letter] of Object.entries({ VIEW: "v", "MATERIALIZED VIEW": "m", TABLE: "r", SEQUENCE: "S" })) {
          await dropAll(
            kind,
            `SELECT nspname, relname FROM pg_class ${inSearchPath} relnamespace WHERE relkind = '${letter}'`
          );
        }
        await dropAll("TYPE", `SELECT nspname, typname FROM pg_type ${inSearchPath} typnamespace WHERE typtype = 'e'`);
      },
      container: {
        image: "cockroachdb/cockroach:v${version}",
        version: "26.2.4",
        seconds: 120,
        port: () => 26257,
        launch({ username, password, database, randomPassword, url, tune }) {
          const secure = /^(require|verify)/.test(url.parameters?.get("sslmode") ?? "");
          const user = identifier(username);
          const statements = [
            `CREATE DATABASE IF NOT EXISTS ${identifier(database || username)}`,
            ...username === "root" ? [] : [`CREATE USER IF NOT EXISTS ${user}`, `GRANT admin TO ${user}`],
            ...secure ? [`ALTER USER ${user} WITH PASSWORD ${literal(password)}`] : []
          ];
          return {
            command: [
              "start-single-node",
              ...secure ? [] : ["--insecure"],
              ...tune ? ["--store=type=mem,size=0.25"] : []
            ],
            env: secure ? { COCKROACH_USER: ADMIN, COCKROACH_PASSWORD: randomPassword } : void 0,
            provision: { username: secure ? ADMIN : "root", password: randomPassword, database: "defaultdb", statements }
          };
        }
      }
    };
  }
});

// src/engines/shared.ts
function emptyWith(queries) {
  return async ({ connection, dropTables }) => {
    const runSelected = async (query) => {
      for (const [statement = ""] of query ? await connection.query(query) : []) await connection.query(statement);
    };
    await runSelected(queries.before);
    await dropTables();
    await runSelected(queries.after);
  };
}
function isRegularName(name3) {
  return /^[A-Za-z]\w*$/.test(name3);
}
var STRONG_PASSWORD;
var init_shared = __esm({
  "src/engines/shared.ts"() {
    "use strict";
    STRONG_PASSWORD = "App_pass1";
  }
});

// src/engines/db2.ts
var db2;
var init_db2 = __esm({
  "src/engines/db2.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    init_script2();
    db2 = {
      dialect: /^DB2/i,
      url: /^db2:/,
      driver: /^com\.ibm\.db2\./i,
      port: 5e4,
      defaultDriver: {
        url: /^db2:/,
        coordinates: ["com.ibm.db2:jcc:12.1.0.0"],
        className: "com.ibm.db2.jcc.DB2Driver"
      },
      defaultUrl: (database) => `jdbc:db2://localhost:50000/${database}`,
      account: { username: "db2inst1", password: STRONG_PASSWORD },
      probe: "SELECT 1 FROM SYSIBM.SYSDUMMY1",
      script: { setDelimiter: /[ \t]*--#SET TERMINATOR[ \t]+(\S+).*/iy, continues: insideBlock },
      empty: emptyWith({
        after: `SELECT 'DROP SEQUENCE "' || seqname || '"' FROM syscat.sequences WHERE seqschema = CURRENT SCHEMA AND seqtype = 'S'`
      }),
      container: {
        image: "icr.io/db2_community/db2:${version}",
        version: "12.1.5.0",
        licence: "IBM's Db2 Community Edition licence",
        seconds: 900,
        startedLog: /Setup has completed/,
        refuse({ username, password, database }) {
          if (!/^[A-Za-z]\w{0,7}$/.test(database))
            return 'A database name starts with a letter, and has up to 8 letters, digits and "_".';
          if (!/^(?!ibm|sql|sys)[a-z][a-z\d_]{0,7}$/.test(username)) {
            return 'The user owns the instance, so it has up to 8 lower-case letters, digits and "_", and does not start with ibm, sql or sys.';
          }
          return /^[^\r\n]+$/.test(password) ? void 0 : "A password is not empty, and holds no line break.";
        },
        launch: ({ username, password, database, randomPassword }) => ({
          options: ["--privileged"],
          env: {
            LICENSE: "accept",
            DB2INSTANCE: username,
            DB2INST1_PASSWORD: isPlain(password) ? password : randomPassword,
            DBNAME: database,
            AUTOCONFIG: "false",
            ARCHIVE_LOGS: "false"
          },
          // Db2's users are those of the operating system.
          provisionCommand: isPlain(password) ? void 0 : { command: ["chpasswd"], input: `${username}:${password}
` }
        })
      }
    };
  }
});

// src/engines/embedded.ts
var DOLLAR_QUOTES, inRoutine, emptyStandardSchema, h2, hsqldb, derby, sqlite, duckdb;
var init_embedded = __esm({
  "src/engines/embedded.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    init_script2();
    init_jdbc_url();
    DOLLAR_QUOTES = /\$\$[\s\S]*?(?:\$\$|$)/y;
    inRoutine = (code) => /^CREATE\b/i.test(code) && insideBlock(code);
    emptyStandardSchema = emptyWith({
      after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA`
    });
    h2 = {
      openedClasses: ["org.h2.engine.Database"],
      dialect: /^H2/i,
      url: /^h2:/,
      driver: /^org\.h2\./,
      port: 9092,
      defaultDriver: {
        url: /^h2:/,
        coordinates: ["com.h2database:h2:2.4.240"],
        upToJava: { 10: ["com.h2database:h2:2.2.224"] },
        className: "org.h2.Driver"
      },
      defaultUrl: (database) => `jdbc:h2:mem:${database};DB_CLOSE_DELAY=-1`,
      account: { username: "sa", password: "" },
      script: { opaque: DOLLAR_QUOTES },
      async empty(request) {
        const { embedded: embedded3, parameters } = parseJdbcUrl(request.login.jdbcUrl);
        const namesWholeFile = embedded3 && !parameters?.has("schema");
        await (namesWholeFile ? request.connection.query("DROP ALL OBJECTS") : emptyStandardSchema(request));
      }
    };
    hsqldb = {
      openedClasses: ["org.hsqldb.Database"],
      dialect: /^HSQL/i,
      url: /^hsqldb:/,
      driver: /^org\.hsqldb\./,
      port: 9001,
      defaultDriver: {
        url: /^hsqldb:/,
        coordinates: ["org.hsqldb:hsqldb:2.7.4"],
        upToJava: { 10: ["org.hsqldb:hsqldb:2.7.4:jdk8"] },
        className: "org.hsqldb.jdbc.JDBCDriver"
      },
      defaultUrl: (database) => `jdbc:hsqldb:mem:${database}`,
      account: { username: "sa", password: "" },
      script: { continues: inRoutine },
      async empty(request) {
        const { embedded: embedded3 } = parseJdbcUrl(request.login.jdbcUrl);
        await (embedded3 ? request.connection.query("DROP SCHEMA PUBLIC CASCADE") : emptyStandardSchema(request));
      }
    };
    derby = {
      openedClasses: ["org.apache.derby.impl.jdbc.EmbedConnection"],
      dialect: /^Derby/i,
      url: /^derby:/,
      driver: /^org\.apache\.derby\./,
      port: 1527,
      defaultDriver: {
        url: /^derby:(?!\/\/)/,
        coordinates: ["org.apache.derby:derby:10.16.1.1", "org.apache.derby:derbytools:10.16.1.1"],
        upToJava: {
          8: ["org.apache.derby:derby:10.14.2.0"],
          16: ["org.apache.derby:derby:10.15.2.0", "org.apache.derby:derbytools:10.15.2.0"]
        },
        className: "org.apache.derby.jdbc.EmbeddedDriver",
        // From 10.15 on, that class is in derbytools.
        variant: [/^(?!.*derbytools).*derby[:-]10\.(1[5-9]|[2-9]\d)/, "org.apache.derby.iapi.jdbc.AutoloadedDriver"]
      },
      defaultUrl: (database) => `jdbc:derby:memory:${database};create=true`,
      empty: emptyWith({
        after: `SELECT 'DROP SEQUENCE "' || sequencename || '" RESTRICT' FROM sys.syssequences q, sys.sysschemas s
      WHERE q.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA`
      })
    };
    sqlite = {
      openedClasses: ["org.sqlite.core.NativeDB"],
      dialect: /^SQLite/i,
      url: /^sqlite:/,
      driver: /^org\.sqlite\./,
      ownScheme: "file",
      defaultDriver: {
        url: /^sqlite:/,
        coordinates: ["org.xerial:sqlite-jdbc:3.50.3.0"],
        className: "org.sqlite.JDBC"
      },
      defaultUrl: (database) => `jdbc:sqlite:${database}.sqlite3`,
      account: { username: "", password: "" },
      script: { opaque: /`[^`]*`|\[[^\]]*\]/y, continues: inRoutine },
      async empty({ connection }) {
        const objects = "SELECT type, name FROM sqlite_master WHERE type IN ('view', 'table') AND name NOT GLOB 'sqlite_*'";
        await connection.query("PRAGMA foreign_keys = OFF");
        for (const [type, name3 = ""] of await connection.query(objects))
          await connection.query(`DROP ${type} IF EXISTS ${identifier(name3)}`);
      }
    };
    duckdb = {
      openedClasses: ["org.duckdb.DuckDBConnection"],
      dialect: /^DuckDB/i,
      url: /^duckdb:/,
      driver: /^org\.duckdb\./,
      defaultDriver: {
        url: /^duckdb:/,
        coordinates: ["org.duckdb:duckdb_jdbc:1.4.4.0"],
        className: "org.duckdb.DuckDBDriver"
      },
      defaultUrl: (database) => `jdbc:duckdb:memory:${database}`,
      account: { username: "", password: "" },
      script: { opaque: DOLLAR_QUOTES }
    };
  }
});

// src/engines/firebird.ts
var DATA, ROUTINE, dropEach, firebird;
var init_firebird = __esm({
  "src/engines/firebird.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    init_script2();
    DATA = "/var/lib/firebird/data";
    ROUTINE = /^(EXECUTE\s+BLOCK|(CREATE(\s+OR\s+ALTER)?|RECREATE|ALTER)\s+(PROCEDURE|FUNCTION|TRIGGER|PACKAGE))\b.*\bAS\b/is;
    dropEach = (kind, table, column) => `SELECT 'DROP ${kind} "' || TRIM(RDB$${column}_NAME) || '"' FROM RDB$${table} WHERE COALESCE(RDB$SYSTEM_FLAG, 0) = 0`;
    firebird = {
      dialect: /^Firebird/i,
      url: /^firebird(sql)?:/,
      driver: /^org\.firebirdsql\./,
      port: 3050,
      defaultDriver: {
        url: /^firebird(sql)?:/,
        coordinates: ["org.firebirdsql.jdbc:jaybird:6.0.3"],
        upToJava: { 16: ["org.firebirdsql.jdbc:jaybird:5.0.9.java8"] },
        className: "org.firebirdsql.jdbc.FBDriver"
      },
      defaultUrl: (database) => `jdbc:firebirdsql://localhost:3050/${database}?encoding=UTF8`,
      probe: "SELECT 1 FROM RDB$DATABASE",
      script: {
        setDelimiter: /[ \t]*SET[ \t]+TERM[ \t]+(\S+?)[ \t]*\S[ \t]*$/imy,
        clientLine: /[ \t]*(?:SET[ \t]+(?:SQL[ \t]+DIALECT|NAMES|AUTODDL)\b.*|COMMIT(?:[ \t]+WORK)?[ \t]*[;^][ \t]*$)/imy,
        continues: (code) => ROUTINE.test(code) && (!/\bBEGIN\b/i.test(code) || insideBlock(code))
      },
      empty: emptyWith({
        before: `${dropEach("TRIGGER", "TRIGGERS", "TRIGGER")} UNION ALL ${dropEach("PROCEDURE", "PROCEDURES", "PROCEDURE")}`,
        after: dropEach("SEQUENCE", "GENERATORS", "GENERATOR")
      }),
      container: {
        image: "firebirdsql/firebird:${version}",
        version: "5",
        seconds: 120,
        refuse({ username, password, database }) {
          if (!isRegularName(username)) return 'A user name starts with a letter, and holds only letters, digits and "_".';
          if (!/^[\w./-]+$/.test(database)) return 'The database is a file name of letters, digits and "_.-/".';
          return password === "" || Buffer.byteLength(password) > 255 ? "A password has 1 to 255 bytes." : void 0;
        },
        launch({ username, password, database, randomPassword }) {
          const first2 = isPlain(password) ? password : randomPassword;
          const account = username.toUpperCase() === "SYSDBA" ? { FIREBIRD_ROOT_PASSWORD: first2 } : { FIREBIRD_ROOT_PASSWORD: randomPassword, FIREBIRD_USER: username, FIREBIRD_PASSWORD: first2 };
          return {
            env: {
              ...account,
              FIREBIRD_DATABASE: database,
              FIREBIRD_DATABASE_DEFAULT_CHARSET: "UTF8",
              // The server looks for a relative name in the directories that it is restricted to.
              ...!database.startsWith("/") && { FIREBIRD_CONF_DatabaseAccess: `Restrict ${DATA}` }
            },
            dataDirectory: DATA,
            provision: first2 === password ? void 0 : {
              username,
              password: first2,
              database,
              statements: [`ALTER CURRENT USER SET PASSWORD ${literal(password)}`]
            }
          };
        }
      }
    };
  }
});

// src/engines/hana.ts
var SYSTEM_PORT, TENANT_PORT, isSystemDatabase, hana;
var init_hana = __esm({
  "src/engines/hana.ts"() {
    "use strict";
    init_shared();
    init_script2();
    [SYSTEM_PORT, TENANT_PORT] = [39017, 39041];
    isSystemDatabase = ({ addresses, database = "SYSTEMDB" }) => addresses[0]?.port === SYSTEM_PORT && database.toUpperCase() === "SYSTEMDB";
    hana = {
      dialect: /^(Abstract)?HANA/i,
      url: /^sap:/,
      driver: /^com\.sap\.db\./,
      port: 30015,
      defaultDriver: {
        url: /^sap:/,
        coordinates: ["com.sap.cloud.db.jdbc:ngdbc:2.25.9"],
        className: "com.sap.db.jdbc.Driver"
      },
      defaultUrl: () => `jdbc:sap://localhost:${TENANT_PORT}/`,
      account: { password: STRONG_PASSWORD },
      probe: "SELECT 1 FROM DUMMY",
      script: { continues: insideBlock },
      empty: emptyWith({
        after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM sequences WHERE schema_name = CURRENT_SCHEMA`
      }),
      container: {
        image: "saplabs/hanaexpress:${version}",
        version: "2.00.088.00.20251110.1",
        licence: "SAP's developer agreement for HANA, express edition",
        seconds: 1200,
        port: (url) => isSystemDatabase(url) ? SYSTEM_PORT : TENANT_PORT,
        startedLog: /Startup finished/,
        refuse({ username, password }) {
          if (!isRegularName(username)) return 'A user name starts with a letter, and holds only letters, digits and "_".';
          return [/^[^"]{8,64}$/, /[A-Z]/, /[a-z]/, /\d/].every((rule) => rule.test(password)) ? void 0 : "A password has 8 to 64 characters, with upper case, lower case and a digit, and no double quote.";
        },
        // Given a database's name, the driver asks for its address, which holds only inside the container.
        adaptUrl: (text3, url) => isSystemDatabase(url) ? text3 : text3.replace(/(?<=[?&])databaseName=[^&]*&?/i, "").replace(/[?&]$/, ""),
        launch({ username, password, randomPassword }) {
          const file = {
            directory: "/db-matrix",
            name: "passwords.json",
            content: JSON.stringify({ master_password: randomPassword })
          };
          const statement = username.toUpperCase() === "SYSTEM" ? `ALTER USER SYSTEM PASSWORD "${password}"` : `CREATE USER ${username} PASSWORD "${password}" NO FORCE_FIRST_PASSWORD_CHANGE`;
          return {
            file,
            command: ["--passwords-url", `file://${file.directory}/${file.name}`, "--agree-to-sap-license"],
            options: [
              "--ulimit=nofile=524200:524200",
              ...["kernel.shmmax=1073741824", "kernel.shmall=8388608", "net.ipv4.ip_local_port_range=40000 60999"].map(
                (value) => `--sysctl=${value}`
              )
            ],
            provision: {
              username: "SYSTEM",
              password: randomPassword,
              database: "",
              jdbcUrl: (host, port2) => `jdbc:sap://${host}:${port2}/`,
              statements: [statement]
            }
          };
        }
      }
    };
  }
});

// src/engines/mysql-family.ts
function grantEverything(username) {
  return `GRANT ALL ON *.* TO ${text(username)}@'%' WITH GRANT OPTION`;
}
function accountStatements({ username, password, database }) {
  const user = `${text(username)}@'%'`;
  const root = username === "root";
  return [
    "SET SESSION sql_mode = ''",
    ...database ? [`CREATE DATABASE IF NOT EXISTS ${name(database)}`] : [],
    `${root ? "ALTER" : "CREATE"} USER ${user} IDENTIFIED BY ${text(password)}`,
    ...root ? [] : [grantEverything(username)]
  ];
}
async function countMysqlLogins(connection) {
  const rows = await connection.query("SHOW GLOBAL STATUS WHERE Variable_name IN ('Connections', 'Aborted_connects')");
  const status = Object.fromEntries(rows);
  const logins = Number(status.Connections) - Number(status.Aborted_connects);
  return Number.isNaN(logins) ? void 0 : { server: logins };
}
function mysqlImage(longestUser, prefixes) {
  return {
    seconds: 180,
    servers: ["mysqld", "mariadbd"],
    skipsInitialisation: true,
    refuse({ username, database }) {
      if (username.length > longestUser) return `A user name has at most ${longestUser} characters.`;
      return database.length > 64 ? "A database name has at most 64 characters." : void 0;
    },
    launch(request) {
      const { username, password, database, randomPassword, imageEnv, tune } = request;
      const plain = [username, password, database].every(isPlain);
      const account = username === "root" ? { ROOT_PASSWORD: password } : { USER: username, PASSWORD: password };
      const variables2 = Object.entries({
        ROOT_PASSWORD: randomPassword,
        ...plain && { DATABASE: database, ...account }
      });
      const root = {
        username: "root",
        password: imageEnv[`${prefixes[0]}_ROOT_PASSWORD`] ?? randomPassword,
        database: ""
      };
      const lacksRights = plain && username !== "root";
      return {
        env: Object.fromEntries(
          prefixes.flatMap((prefix) => variables2.map(([key2, value]) => [`${prefix}_${key2}`, value]))
        ),
        flags: tune ? ["--innodb-flush-log-at-trx-commit=0", "--innodb-doublewrite=0", "--sync-binlog=0"] : [],
        dataDirectory: "/var/lib/mysql",
        provision: plain ? void 0 : { ...root, statements: accountStatements(request) },
        grant: lacksRights ? { ...root, statements: [grantEverything(username)] } : void 0
      };
    }
  };
}
var name, text, MYSQL_PROTOCOL;
var init_mysql_family = __esm({
  "src/engines/mysql-family.ts"() {
    "use strict";
    init_quoting();
    name = (text3) => quoted(text3, "`");
    text = (value) => literal(value.replaceAll("\\", "\\\\"));
    MYSQL_PROTOCOL = {
      protocol: "mysql",
      scheme: "mysql",
      port: 3306,
      script: {
        opaque: /(?<comment>#[^\n]*)|-(?=-\S)|\/\*M?![\s\S]*?\*\/|`[^`]*`|'(?:[^'\\]+|\\[\s\S])*(?:'|\\?$)|"(?:[^"\\]+|\\[\s\S])*(?:"|\\?$)/y,
        setDelimiter: /[ \t]*DELIMITER[ \t]+(\S+).*/iy
      },
      async empty({ connection, login: { database }, seconds }) {
        if (/^(|mysql|sys|information_schema|performance_schema)$/i.test(database))
          throw new Error("the URL names none, or one of the server's own");
        await connection.query(`SET SESSION lock_wait_timeout = ${Math.ceil(seconds)}`);
        await connection.query(`CREATE DATABASE IF NOT EXISTS ${name(database)}`);
        const [[, create3 = ""] = []] = await connection.query(`SHOW CREATE DATABASE ${name(database)}`);
        for (const statement of [`DROP DATABASE ${name(database)}`, create3, `USE ${name(database)}`])
          await connection.query(statement);
      }
    };
  }
});

// src/engines/mariadb.ts
var mariadb;
var init_mariadb = __esm({
  "src/engines/mariadb.ts"() {
    "use strict";
    init_secrets();
    init_mysql_family();
    mariadb = {
      ...MYSQL_PROTOCOL,
      countLogins: countMysqlLogins,
      openedClasses: ["org.mariadb.jdbc.client.impl.StandardClient"],
      dialect: /^MariaDB/i,
      url: /^mariadb:/,
      ownScheme: "mariadb",
      driver: /^org\.mariadb\./,
      defaultDriver: {
        url: /^mariadb:/,
        coordinates: ["org.mariadb.jdbc:mariadb-java-client:3.5.7"],
        className: "org.mariadb.jdbc.Driver"
      },
      defaultUrl: (database) => `jdbc:mariadb://localhost:3306/${encodeUrlPart(database)}`,
      // Images from before 10.2 know only the MYSQL_ names.
      container: { ...mysqlImage(128, ["MARIADB", "MYSQL"]), image: "mariadb:${version}", version: "11.8" }
    };
  }
});

// src/engines/mysql.ts
var mysql;
var init_mysql = __esm({
  "src/engines/mysql.ts"() {
    "use strict";
    init_secrets();
    init_mysql_family();
    mysql = {
      ...MYSQL_PROTOCOL,
      countLogins: countMysqlLogins,
      openedClasses: ["com.mysql.cj.protocol.a.TextResultsetReader", "com.mysql.jdbc.RowDataStatic"],
      dialect: /^MySQL/i,
      url: /^mysql[:+]/,
      driver: /^(com\.mysql|org\.gjt\.mm\.mysql)\./,
      defaultDriver: {
        url: /^mysql[:+]/,
        coordinates: ["com.mysql:mysql-connector-j:9.5.0"],
        className: "com.mysql.cj.jdbc.Driver",
        variant: [/mysql-connector-java[:-][35]\./, "com.mysql.jdbc.Driver"]
      },
      defaultUrl: (database) => `jdbc:mysql://localhost:3306/${encodeUrlPart(database)}?allowPublicKeyRetrieval=true`,
      container: {
        ...mysqlImage(32, ["MYSQL"]),
        image: "mysql:${version}",
        version: "8.4",
        // Without TLS, the server's default authentication needs its public key.
        adaptUrl(text3, { parameters }) {
          const plainText = /^(false|disable)/i.test(parameters?.get("sslmode") ?? parameters?.get("usessl") ?? "");
          return plainText && !parameters?.has("allowpublickeyretrieval") ? `${text3}&allowPublicKeyRetrieval=true` : text3;
        }
      }
    };
  }
});

// src/engines/oracle.ts
var PL_SQL, emptySchema, oracle;
var init_oracle2 = __esm({
  "src/engines/oracle.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    PL_SQL = /^(DECLARE|BEGIN|<<|CREATE\s+(OR\s+REPLACE\s+)?((NON)?EDITIONABLE\s+)?(FUNCTION|PROCEDURE|PACKAGE|TRIGGER|TYPE|LIBRARY))/i;
    emptySchema = emptyWith({
      after: `SELECT 'DROP ' || object_type || ' "' || object_name || '"' || DECODE(object_type, 'TYPE', ' FORCE') FROM user_objects
    WHERE object_type IN ('SEQUENCE', 'PROCEDURE', 'FUNCTION', 'PACKAGE', 'SYNONYM', 'TYPE') AND generated = 'N'`
    });
    oracle = {
      dialect: /^Oracle/i,
      url: /^oracle:/,
      driver: /^oracle\./,
      port: 1521,
      defaultDriver: {
        url: /^oracle:/,
        coordinates: ["com.oracle.database.jdbc:ojdbc11:23.9.0.25.07"],
        upToJava: { 10: ["com.oracle.database.jdbc:ojdbc8:23.9.0.25.07"] },
        className: "oracle.jdbc.OracleDriver"
      },
      defaultUrl: (database) => `jdbc:oracle:thin:@//localhost:1521/${database}`,
      account: { database: "FREEPDB1" },
      probe: "SELECT 1 FROM DUAL",
      script: {
        opaque: /n?q'(?:\[[\s\S]*?\]|\([\s\S]*?\)|\{[\s\S]*?\}|<[\s\S]*?>|([^\s[({<])[\s\S]*?\1)'/iy,
        endLine: /[ \t]*\/[ \t]*$/my,
        clientLine: /[ \t]*(?:SET[ \t]+(?:DEFINE|ECHO|FEEDBACK|SERVEROUTPUT|SQLBLANKLINES|VERIFY)|WHENEVER|PROMPT|REM|SHOW[ \t]+ERRORS|EXIT|QUIT)\b.*/iy,
        continues: (code) => PL_SQL.test(code)
      },
      async empty(request) {
        if (/^SYS(TEM)?$/i.test(request.login.username))
          throw new Error("this user's schema holds the server's own tables");
        await emptySchema(request);
      },
      container: {
        image: "gvenzl/oracle-free:${version}-slim-faststart",
        version: "23",
        seconds: 600,
        startedLog: /DATABASE IS READY TO USE/,
        refuse({ username, password, database }) {
          if (![username, database].every(isRegularName))
            return 'A user or service name starts with a letter, and holds only letters, digits and "_".';
          if (username.toUpperCase() === "SYS") return "SYS cannot be used; SYSTEM can.";
          return /^[^"\r\n]+$/.test(password) ? void 0 : "A password is not empty, and holds no double quote or line break.";
        },
        // A SID leads to the root container, which can have no ordinary user. We make a pluggable database of that name.
        adaptUrl(text3, { sid, database = "" }) {
          const service = database.toUpperCase() === "FREE" ? "FREEPDB1" : database;
          if (!sid && service === database) return text3;
          const at = text3.lastIndexOf("@");
          const target = text3.slice(at).replace(
            /\(\s*(sid|service_name)\s*=[^)]*\)|[:/]\w+(?=$|\?)/i,
            (old) => old.startsWith("(") ? `(SERVICE_NAME=${service})` : `/${service}`
          );
          return text3.slice(0, at) + target;
        },
        launch({ username, password, database, image, randomPassword }) {
          const first2 = isPlain(password) ? password : randomPassword;
          const exists2 = database.toUpperCase() === (image.includes("oracle-xe") ? "XEPDB1" : "FREEPDB1");
          const system = username.toUpperCase() === "SYSTEM";
          const root = image.includes("oracle-xe") ? "XE" : "FREE";
          return {
            env: {
              ...system ? { ORACLE_PASSWORD: first2 } : { ORACLE_PASSWORD: randomPassword, APP_USER: username, APP_USER_PASSWORD: first2 },
              ...!exists2 && { ORACLE_DATABASE: database }
            },
            provision: first2 === password ? void 0 : {
              username,
              password: first2,
              database,
              // SYSTEM belongs to the root container, and only there can its password change.
              jdbcUrl: (host, port2) => `jdbc:oracle:thin:@//${host}:${port2}/${system ? root : database}`,
              statements: [`ALTER USER ${username} IDENTIFIED BY "${password}" REPLACE "${first2}"`]
            }
          };
        }
      }
    };
  }
});

// src/engines/sqlserver.ts
var TRANSACT_SQL, name2, isAdmin, sqlserver;
var init_sqlserver2 = __esm({
  "src/engines/sqlserver.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    TRANSACT_SQL = {
      opaque: /\[(?:[^\]]+|\]\])*(?:\]|$)/y,
      nestedComments: true,
      endLine: /[ \t]*GO(?:[ \t]+(\d{1,4}))?[ \t]*;?[ \t]*(?:--.*)?$/imy,
      continues: () => true
    };
    name2 = (text3) => quoted(text3, "[", "]");
    isAdmin = (username) => username.toLowerCase() === "sa";
    sqlserver = {
      dialect: /^(SQLServer|AzureSQL)/i,
      url: /^(jtds:|microsoft:)?sqlserver:/,
      driver: /^com\.microsoft\./,
      port: 1433,
      defaultDriver: {
        url: /^sqlserver:/,
        coordinates: ["com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11"],
        upToJava: { 10: ["com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre8"] },
        className: "com.microsoft.sqlserver.jdbc.SQLServerDriver"
      },
      defaultUrl: (database) => `jdbc:sqlserver://localhost:1433;databaseName=${/^\w+$/.test(database) ? database : quoted(database, "{", "}")};trustServerCertificate=true`,
      account: { password: STRONG_PASSWORD },
      probe: "SELECT 1",
      script: TRANSACT_SQL,
      empty: emptyWith({
        after: `SELECT 'DROP ' + CASE type WHEN 'P' THEN 'PROCEDURE' WHEN 'SO' THEN 'SEQUENCE' ELSE 'FUNCTION' END + ' ' + QUOTENAME(name)
      FROM sys.objects WHERE schema_id = SCHEMA_ID() AND is_ms_shipped = 0 AND type IN ('P', 'SO', 'FN', 'IF', 'TF')`
      }),
      container: {
        image: "mcr.microsoft.com/mssql/server:${version}-latest",
        version: "2022",
        licence: "Microsoft's SQL Server licence terms",
        seconds: 240,
        refuse({ username, password }) {
          const classes = [new RegExp("\\p{Lu}", "u"), new RegExp("\\p{Ll}", "u"), /\d/, /[^\p{L}\d]/u].filter((pattern) => pattern.test(password)).length;
          if (password.length > 128) return "A password has at most 128 characters.";
          return isAdmin(username) && (password.length < 8 || classes < 3) ? 'The password of "sa" needs 8 or more characters, from three of: upper case, lower case, digits, symbols.' : void 0;
        },
        launch({ username, password, database, randomPassword, url }) {
          const adminPassword = isAdmin(username) ? password : randomPassword;
          const statements = [
            ...database ? [`IF DB_ID(N${literal(database)}) IS NULL CREATE DATABASE ${name2(database)}`] : [],
            ...isAdmin(username) ? [] : [
              `CREATE LOGIN ${name2(username)} WITH PASSWORD = N${literal(password)}, CHECK_POLICY = OFF`,
              `ALTER SERVER ROLE sysadmin ADD MEMBER ${name2(username)}`
            ]
          ];
          const jdbcUrl = (host, port2) => url.target.startsWith("jtds:") ? `jdbc:jtds:sqlserver://${host}:${port2}/master` : `jdbc:sqlserver://${host}:${port2};trustServerCertificate=true`;
          return {
            env: { ACCEPT_EULA: "Y", MSSQL_SA_PASSWORD: adminPassword },
            provision: { username: "sa", password: adminPassword, database: "master", jdbcUrl, statements }
          };
        }
      }
    };
  }
});

// src/engines/sybase.ts
var sybase;
var init_sybase = __esm({
  "src/engines/sybase.ts"() {
    "use strict";
    init_shared();
    init_quoting();
    init_sqlserver2();
    sybase = {
      dialect: /^Sybase/i,
      url: /^(jtds:)?sybase:/,
      driver: /^com\.sybase\./,
      port: 5e3,
      defaultDriver: {
        url: /^jtds:/,
        coordinates: ["net.sourceforge.jtds:jtds:1.3.1"],
        className: "net.sourceforge.jtds.jdbc.Driver"
      },
      defaultUrl: (database) => `jdbc:jtds:sybase://localhost:5000/${database}`,
      account: { password: STRONG_PASSWORD },
      probe: "SELECT 1",
      script: TRANSACT_SQL,
      container: {
        seconds: 300,
        refuse: ({ username, database }) => [username, database || "master"].every(isRegularName) ? void 0 : 'A name holds only letters, digits and "_".',
        // No vendor image exists, so we can make the account only if we are told the administrator's password.
        launch({ username, password, database, url, imageEnv: { SA_PASSWORD } }) {
          if (SA_PASSWORD === void 0) return {};
          const statements = [
            ...database ? [`IF DB_ID('${database}') IS NULL CREATE DATABASE ${database}`] : [],
            ...username === "sa" ? [] : [
              `IF SUSER_ID('${username}') IS NULL EXEC sp_addlogin '${username}', ${literal(password)}`,
              `GRANT ROLE sa_role TO ${username}`
            ]
          ];
          const jdbcUrl = (host, port2) => `jdbc:${url.target.startsWith("jtds:") ? "jtds:sybase://" : "sybase:Tds:"}${host}:${port2}/master`;
          return { provision: { username: "sa", password: SA_PASSWORD, database: "master", jdbcUrl, statements } };
        }
      }
    };
  }
});

// src/engines/tidb.ts
var tidb;
var init_tidb = __esm({
  "src/engines/tidb.ts"() {
    "use strict";
    init_secrets();
    init_mysql();
    init_mysql_family();
    tidb = {
      ...MYSQL_PROTOCOL,
      dialect: /^TiDB/i,
      url: /^tidb:/,
      defaultDriver: mysql.defaultDriver,
      defaultUrl: (database) => `jdbc:mysql://localhost:4000/${encodeUrlPart(database)}`,
      container: {
        image: "pingcap/tidb:v${version}",
        version: "8.5.7",
        seconds: 120,
        port: () => 4e3,
        refuse: ({ username }) => username.length > 32 ? "A user name has at most 32 characters." : void 0,
        launch: (request) => ({
          provision: { username: "root", password: "", database: "", statements: accountStatements(request) }
        })
      }
    };
  }
});

// src/engines/registry.ts
function containerOf(name3) {
  return ENGINES[name3].container ?? { seconds: 300, launch: () => ({}) };
}
var generic, ENGINES, ENGINE_NAMES;
var init_registry = __esm({
  "src/engines/registry.ts"() {
    "use strict";
    init_cockroachdb();
    init_db2();
    init_embedded();
    init_firebird();
    init_hana();
    init_mariadb();
    init_mysql();
    init_oracle2();
    init_postgresql();
    init_sqlserver2();
    init_sybase();
    init_tidb();
    generic = {};
    ENGINES = {
      postgresql,
      mysql,
      mariadb,
      sqlserver,
      oracle,
      db2,
      cockroachdb,
      tidb,
      firebird,
      hana,
      sybase,
      h2,
      hsqldb,
      derby,
      sqlite,
      duckdb,
      generic
    };
    ENGINE_NAMES = Object.keys(ENGINES);
  }
});

// src/profiles/yaml/schema.ts
function key(schema4, description2) {
  return optional(pipe(schema4, description(description2)));
}
var text2, texts, variables, flag, port, profileSchema;
var init_schema4 = __esm({
  "src/profiles/yaml/schema.ts"() {
    "use strict";
    init_dist2();
    init_registry();
    init_proof();
    text2 = pipe(union([string2(), number(), boolean()], "text"), transform(String));
    texts = pipe(
      union([array(text2), text2], "a list of texts"),
      transform((value) => [value].flat())
    );
    variables = record(
      pipe(string2(), regex(/^[A-Za-z_]\w*$/, "named with letters, digits and _")),
      text2,
      "a map"
    );
    flag = pipe(
      union([boolean(), picklist(["true", "false", "True", "False", "TRUE", "FALSE", "yes", "no"])], "true or false"),
      transform((value) => /^(true|yes)$/i.test(String(value)))
    );
    port = pipe(
      union([number(), string2()], "a port number"),
      transform(Number),
      check((value) => Number.isInteger(value) && value > 0 && value < 65536, "a port number from 1 to 65535")
    );
    profileSchema = strictObject(
      {
        engine: key(
          picklist(ENGINE_NAMES, "a known engine"),
          "Else inferred from the dialect, the URL, then the driver."
        ),
        version: key(text2, "The image's version; for an embedded engine, the default driver's."),
        versions: key(texts, "Makes one profile for each version, named NAME-VERSION."),
        image: key(text2, "The container image. ${version} stands for the version."),
        url: key(text2, "The JDBC URL."),
        database: key(text2, "The database, where no URL names it."),
        username: key(text2, "The user that the tests log in as."),
        password: key(text2, "The user's password. ${env.NAME:-default} reads the environment."),
        dependencies: key(texts, "Drivers as group:artifact:version. Default: the engine's driver; [] for none."),
        repositories: key(texts, 'Maven repositories for the drivers: URLs, "central" or "local".'),
        properties: key(
          record(string2(), text2, "a map"),
          "Properties for the tests. ${db.X} stands for an output of set-up."
        ),
        "build-properties": key(
          record(string2(), text2, "a map"),
          'Properties for the build itself, as "mvn -D" and "gradle -P" give. ${db.X} stands for an output of set-up.'
        ),
        "url-scheme": key(
          pipe(string2("text"), regex(/^[A-Za-z][\w+.-]*$/, 'a scheme without "://", such as mysql+pymysql')),
          "The scheme of DATABASE_URL, such as mysql2 for Rails or postgresql+psycopg for SQLAlchemy."
        ),
        env: key(variables, "Variables for the tests. ${db.X} stands for an output of set-up."),
        init: key(texts, "SQL files, run as the profile's user once the database is ready."),
        container: key(
          strictObject(
            {
              port: key(port, "The port that the server listens on inside the container."),
              env: key(variables, "Variables of the container."),
              args: key(texts, "Arguments after the image name."),
              options: key(texts, 'Options of "docker run".'),
              ready: key(text2, "A shell command that succeeds inside the container once the server is ready.")
            },
            "a map"
          ),
          "Changes to the container."
        ),
        hooks: key(
          strictObject(
            {
              before: key(text2, "A shell command to run once the database is ready."),
              after: key(text2, "A shell command to run at tear-down, while the database is still there.")
            },
            "a map"
          ),
          "Commands around the tests."
        ),
        proof: key(
          picklist(PROOFS, "auto, strict or off"),
          "How much evidence that the tests used this database a green result needs. Wins over the input."
        ),
        "allow-failure": key(flag, "Whether a failure on this profile leaves the result green.")
      },
      'a map of keys such as "engine"'
    );
  }
});

// src/profiles/yaml/validate.ts
function isMapping(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function knownKeys(data, entries, path61, report) {
  if (!isMapping(data)) return data;
  const known = {};
  for (const [key2, value] of Object.entries(data)) {
    const schema4 = Object.hasOwn(entries, key2) ? entries[key2]?.wrapped : void 0;
    if (!schema4) {
      const keys = Object.keys(entries);
      const hint = key2.includes(".") ? 'Put it under "properties".' : didYouMean(Object.hasOwn(SYNONYMS, key2) ? `${SYNONYMS[key2]}` : key2, keys);
      report([...path61, key2], `"${key2}" is not a known key.`, hint ?? `The keys here are ${keys.join(", ")}.`);
    } else if ("entries" in schema4) {
      if (value !== "") known[key2] = knownKeys(value, schema4.entries, [...path61, key2], report);
    } else if (value !== "" || key2 === "password" || key2 === "username") known[key2] = value;
  }
  return known;
}
function validate(data, file, lineOf, problems) {
  const report = (path61, message, remedy) => problems.push({ severity: "error", message, remedy, file, line: lineOf(path61) });
  const known = knownKeys(data, profileSchema.entries, [], report);
  if (!isMapping(known)) {
    report([], "The file must be a map of keys.", "The shortest profile is one line: engine: postgresql");
    return {};
  }
  for (const key2 of ["properties", "build-properties", "env", "container", "hooks"])
    if (Array.isArray(known[key2])) known[key2] = "";
  for (const issue2 of safeParse(profileSchema, known).issues ?? []) {
    const path61 = (issue2.path ?? []).map(({ key: key2 }) => key2);
    const remedy = path61[0] === "engine" ? didYouMean(String(issue2.input), ENGINE_NAMES) ?? `Use one of ${ENGINE_NAMES.join(", ")}.` : "Correct the value; docs/profiles.md shows each key.";
    report(path61, `"${path61.join(".")}" must be ${issue2.message}.`, remedy);
    delete known[String(path61[0])];
  }
  return parse2(profileSchema, known);
}
var SYNONYMS;
var init_validate = __esm({
  "src/profiles/yaml/validate.ts"() {
    "use strict";
    init_dist2();
    init_registry();
    init_suggest();
    init_schema4();
    SYNONYMS = {
      user: "username",
      driver: "dependencies",
      port: "container",
      dialect: "properties"
    };
  }
});

// src/profiles/yaml/read.ts
var read_exports = {};
__export(read_exports, {
  readProfileYaml: () => readProfileYaml
});
function mapTexts(value, change, at = []) {
  if (typeof value === "string" || value === null) return change(value ?? "", at);
  if (typeof value !== "object") return value;
  if (at.length >= DEEPEST) return {};
  if (Array.isArray(value)) return value.map((item, index) => mapTexts(item, change, [...at, index]));
  return Object.fromEntries(Object.entries(value).map(([key2, item]) => [key2, mapTexts(item, change, [...at, key2])]));
}
async function findScripts(directory, name3) {
  const file = import_node_path11.default.resolve(directory, name3);
  if (kindOf(file) === "file") return [file];
  const matches = isGlob(name3) ? await glob(directory, [name3]) : [];
  if (matches.length > 0) return matches;
  throw new UsageError(`The init script ${name3} does not exist.`, {
    remedy: "Its path starts at the profile's directory."
  });
}
async function applyTo(profile, document, locate) {
  const each = async (key2, read) => {
    const results = [];
    for (const [index, text3] of (document[key2] ?? []).entries()) {
      await collecting(profile.problems, locate(key2, index), async () => results.push(await read(text3)));
    }
    return results;
  };
  for (const key2 of ["env", "properties", "build-properties"]) {
    for (const [name3, text3] of Object.entries(document[key2] ?? {})) {
      const problem = unknownOutput(text3);
      if (problem) profile.problems.push({ ...problem, ...locate(key2, name3) });
    }
  }
  if (document.url && !/^(jdbc:|\$\{env\.)/i.test(document.url)) {
    const remedy = "Write it as jdbc:postgresql://localhost/app, or leave it out.";
    profile.problems.push({ severity: "error", message: '"url" must be a JDBC URL.', remedy, ...locate("url") });
  }
  const { engine, image, database, url, username, password, env = {}, hooks = {}, container: container2 } = document;
  const repositories = await each(
    "repositories",
    (text3) => text3.includes("${env.") ? [] : [parseRepository(text3, profile.directory)]
  );
  return {
    ...profile,
    ...{ engine, image, database, env, hooks, allowFailure: document["allow-failure"] ?? false },
    buildProperties: document["build-properties"],
    proof: document.proof,
    urlScheme: document["url-scheme"],
    container: { ...profile.container, ...container2 },
    properties: withConnection(overrideProperties(profile.properties, document.properties ?? {}), {
      url,
      username,
      password
    }),
    dependencies: document.dependencies ? await each("dependencies", requireDependency) : profile.dependencies,
    repositories: [...repositories.flat(), ...profile.repositories],
    init: (await each("init", (name3) => findScripts(profile.directory, name3))).flat()
  };
}
async function readProfileYaml(file, base, env) {
  const { data, lineOf } = readYaml(file);
  const locate = (...keys) => ({ file, line: lineOf(keys) });
  const expanded = mapTexts(data, (text3, keys) => {
    if (keys[0] === "hooks") {
      base.secrets.push(...referencedValues(text3, env));
      return text3;
    }
    const sink = PUBLIC_KEYS.includes(String(keys[0])) ? { secrets: [], unset: base.unset } : base;
    const value = expandEnv(text3, env, sink, () => locate(...keys));
    return keys[0] === "engine" ? value.toLowerCase() : value;
  });
  const document = validate(expanded, file, lineOf, base.problems);
  const { version, versions } = document;
  if (versions && (version || versions.length === 0 || versions.length > MAX_PROFILES || new Set(versions).size < versions.length)) {
    throw new UsageError(`"versions" must list 1 to ${MAX_PROFILES} different versions, with no "version" beside it.`, {
      ...locate("versions"),
      remedy: 'Use "version" for one profile, or "versions" for one per version.'
    });
  }
  if (versions && versions.length * JSON.stringify(document).length > MIB) {
    throw new UsageError("Counted once for each version, the profile is over the limit of 1 MiB.", {
      ...locate("versions"),
      remedy: "List fewer versions, or shorten it."
    });
  }
  const profiles = [];
  for (const each of versions ?? [version]) {
    const name3 = versions ? `${base.name}-${each}` : base.name;
    const filled = mapTexts(
      document,
      (text3) => text3.replaceAll("${version}", (token) => each ?? token)
    );
    profiles.push(await applyTo({ ...base, name: name3, version: each, problems: [...base.problems] }, filled, locate));
  }
  return profiles;
}
var import_node_path11, PUBLIC_KEYS, DEEPEST;
var init_read = __esm({
  "src/profiles/yaml/read.ts"() {
    "use strict";
    import_node_path11 = __toESM(require("node:path"), 1);
    init_coordinates();
    init_errors();
    init_files();
    init_read_text();
    init_glob2();
    init_outputs();
    init_connection_keys();
    init_draft();
    init_rules();
    init_variables();
    init_document();
    init_validate();
    PUBLIC_KEYS = ["engine", "version", "versions", "allow-failure"];
    DEEPEST = 3;
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports2, module2) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module2.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports2) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports2.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports2.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports2.isRegexChar = (str) => str.length === 1 && exports2.hasRegexChars(str);
    exports2.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports2.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports2.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports2.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match3) => {
        return match3 === "\\" ? "" : match3;
      });
    };
    exports2.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports2.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports2.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports2.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports2.basename = (path61, { windows } = {}) => {
      const segs = path61.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports2, module2) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start3 = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob2 = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start3 + 1) {
            start3 += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob2 = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start3) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob2 = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob2 = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob2 = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start3) {
          negated = token.negated = true;
          start3++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob2 = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob2 === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob2 = false;
      }
      let base = str;
      let prefix = "";
      let glob2 = "";
      if (start3 > 0) {
        prefix = str.slice(0, start3);
        str = str.slice(start3);
        lastIndex -= start3;
      }
      if (base && isGlob2 === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob2 = str.slice(lastIndex);
      } else if (isGlob2 === true) {
        base = "";
        glob2 = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob2) glob2 = utils.removeBackslashes(glob2);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start: start3,
        base,
        glob: glob2,
        isBrace,
        isBracket,
        isGlob: isGlob2,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start3;
          const i2 = slashes[idx];
          const value2 = input.slice(n2, i2);
          if (opts.tokens) {
            if (idx === 0 && start3 !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i2 >= start3) {
            parts.push(value2);
            prevIndex = i2;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start3;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module2.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports2, module2) {
    "use strict";
    var constants4 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH: MAX_LENGTH2,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants4;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i2 = 0; i2 < values.length; i2++) {
        for (let j = i2 + 1; j < values.length; j++) {
          const a = values[i2];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i2 = 1; i2 < pattern.length; i2++) {
        const ch = pattern[i2];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i2 !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i2),
              end: i2
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match3 = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match3 || match3.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match3.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match3.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match3 = parseRepeatedExtglob(value);
      while (match3) {
        depth++;
        value = match3.body.trim();
        match3 = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max2 = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants4.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal2 = normalizeSimpleBranch(branch);
        if (literal2 && literal2.length === 1) {
          safeChars.push(literal2);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max2) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse4 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max2 = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      let len = input.length;
      if (len > max2) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max2}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture2 = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants4.globChars(opts.windows);
      const EXTGLOB_CHARS = constants4.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture2}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star3 = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star3 = `(${star3})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star3;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal2 = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open5 = tokens[token.tokensIndex];
          open5.type = "text";
          open5.value = literal2;
          open5.output = safeOutput || utils.escapeRegex(literal2);
          for (let i2 = token.tokensIndex + 1; i2 < tokens.length; i2++) {
            tokens[i2].value = "";
            tokens[i2].output = "";
            delete tokens[i2].suffix;
          }
          state.output = token.output + open5.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star3;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star3 || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse4(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first2, rest, index) => {
          if (first2 === "\\") {
            backslashes = true;
            return m;
          }
          if (first2 === "?") {
            if (esc) {
              return esc + first2 + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first2 === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first2 === "*") {
            if (esc) {
              return esc + first2 + (rest ? star3 : "");
            }
            return star3;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match3 = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match3 && match3[0].length > 2) {
            slashes = match3[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture2}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open5 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open5);
          push(open5);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range2 = [];
            for (let i2 = arr.length - 1; i2 >= 0; i2--) {
              tokens.pop();
              if (arr[i2].type === "brace") {
                break;
              }
              if (arr[i2].type !== "dots") {
                range2.unshift(arr[i2].value);
              }
            }
            output = expandRange(range2, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match3 = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match3) {
            value += match3[0];
            state.index += match3[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star3;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star3 };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse4.fastpaths = (input, options) => {
      const opts = { ...options };
      const max2 = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH2, opts.maxLength) : MAX_LENGTH2;
      const len = input.length;
      if (len > max2) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max2}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants4.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture2 = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star3 = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star3 = `(${star3})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star3;
        return `(${capture2}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create3 = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star3}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star3}`;
          case "*.*":
            return `${nodot}${star3}${DOT_LITERAL}${ONE_CHAR}${star3}`;
          case "*/*":
            return `${nodot}${star3}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star3}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star3}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star3}${DOT_LITERAL}${ONE_CHAR}${star3}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star3}`;
          default: {
            const match3 = /^(.*?)\.(\w+)$/.exec(str);
            if (!match3) return;
            const source2 = create3(match3[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match3[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create3(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module2.exports = parse4;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan = require_scan();
    var parse4 = require_parse();
    var utils = require_utils();
    var constants4 = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob2, options, returnState = false) => {
      if (Array.isArray(glob2)) {
        const fns = glob2.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob2) && glob2.tokens && glob2.input;
      if (glob2 === "" || typeof glob2 !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex2 = isState ? picomatch2.compileRe(glob2, options) : picomatch2.makeRe(glob2, options, false, true);
      const state = regex2.state;
      delete regex2.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher2 = (input, returnObject = false) => {
        const { isMatch, match: match3, output } = picomatch2.test(input, regex2, options, { glob: glob2, posix });
        const result = { glob: glob2, state, regex: regex2, posix, input, output, match: match3, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher2.state = state;
      }
      return matcher2;
    };
    picomatch2.test = (input, regex2, options, { glob: glob2, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match3 = input === glob2;
      let output = match3 && format ? format(input) : input;
      if (match3 === false) {
        output = format ? format(input) : input;
        match3 = output === glob2;
      }
      if (match3 === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match3 = picomatch2.matchBase(input, regex2, options, posix);
        } else {
          match3 = regex2.exec(output);
        }
      }
      return { isMatch: Boolean(match3), match: match3, output };
    };
    picomatch2.matchBase = (input, glob2, options, posix = options && options.windows) => {
      const regex2 = glob2 instanceof RegExp ? glob2 : picomatch2.makeRe(glob2, options);
      return regex2.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse4(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex2 = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex2.state = state;
      }
      return regex2;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse4.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse4(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err2) {
        if (options && options.debug === true) throw err2;
        return /$^/;
      }
    };
    picomatch2.constants = constants4;
    module2.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports2, module2) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob2, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob2, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module2.exports = picomatch2;
  }
});

// src/shared/digest.ts
function digest(value, length = 16) {
  return (0, import_node_crypto2.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
async function hashFile(file, algorithm = "sha1") {
  const hash2 = (0, import_node_crypto2.createHash)(algorithm);
  for await (const chunk of chunksOf(file)) hash2.update(chunk);
  return hash2.digest("hex");
}
var import_node_crypto2;
var init_digest = __esm({
  "src/shared/digest.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    init_files();
  }
});

// src/shared/proc.ts
function listProcesses() {
  if (process.platform !== "linux") return [];
  return (0, import_node_fs7.readdirSync)("/proc").map(Number).filter((pid) => pid > 0);
}
function readOfProcess(pid, name3) {
  try {
    return (0, import_node_fs7.readFileSync)(`/proc/${pid}/${name3}`, "utf8");
  } catch {
    return "";
  }
}
var import_node_fs7;
var init_proc = __esm({
  "src/shared/proc.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
  }
});

// src/shared/process-id.ts
function orEmpty(read) {
  try {
    return read().trim();
  } catch {
    return "";
  }
}
function currentSpace() {
  return digest([orEmpty(() => (0, import_node_fs8.readFileSync)("/proc/sys/kernel/random/boot_id", "utf8")), pidNamespace()], 12);
}
function machineId() {
  return digest([orEmpty(() => (0, import_node_fs8.readFileSync)("/etc/machine-id", "utf8")), pidNamespace()], 12);
}
function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error2) {
    return codeOf(error2) === "EPERM";
  }
}
function startOf(pid) {
  if (process.platform === "win32" || !exists(pid)) return void 0;
  if (process.platform !== "linux") {
    const options = { encoding: "utf8", timeout: 5e3, env: { TZ: "UTC" } };
    return (0, import_node_child_process.spawnSync)("/bin/ps", ["-o", "lstart=", "-p", String(pid)], options).stdout?.replace(/\W/g, "") || void 0;
  }
  const stat5 = readOfProcess(pid, "stat");
  const fields = stat5.slice(stat5.lastIndexOf(")") + 2).split(" ");
  return fields[STATE] === "Z" ? void 0 : fields[START_TIME];
}
function processIdOf(pid = process.pid) {
  return { pid, started: startOf(pid), space: currentSpace() };
}
function isVisible({ space }) {
  return !space || space === currentSpace();
}
function isRunning(id) {
  if (!isVisible(id) || !exists(id.pid)) return false;
  if (!id.started) return process.platform !== "linux";
  return startOf(id.pid) === id.started;
}
var import_node_child_process, import_node_fs8, STATE, START_TIME, pidNamespace;
var init_process_id = __esm({
  "src/shared/process-id.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs8 = require("node:fs");
    init_digest();
    init_errors();
    init_proc();
    [STATE, START_TIME] = [0, 19];
    pidNamespace = () => orEmpty(() => (0, import_node_fs8.readlinkSync)("/proc/self/ns/pid"));
  }
});

// src/shared/retry.ts
async function retry({ signal, pauseAfter }, attempt) {
  for (let number2 = 1; ; number2++) {
    signal.throwIfAborted();
    try {
      return await attempt(number2);
    } catch (error2) {
      signal.throwIfAborted();
      await pause(pauseAfter(error2, number2), signal);
    }
  }
}
async function pause(ms, signal) {
  await (0, import_promises3.setTimeout)(ms, void 0, { signal }).catch(() => signal.throwIfAborted());
}
async function waitFor(probe, limit, signal) {
  const deadline = Date.now() + limit;
  for (; ; ) {
    const value = await probe();
    if (value) return value;
    if (Date.now() >= deadline) return void 0;
    await pause(POLL_INTERVAL, signal);
  }
}
var import_promises3, POLL_INTERVAL;
var init_retry = __esm({
  "src/shared/retry.ts"() {
    "use strict";
    import_promises3 = require("node:timers/promises");
    POLL_INTERVAL = 20;
  }
});

// src/shared/time.ts
var SECOND, MINUTE, HOUR, DAY;
var init_time = __esm({
  "src/shared/time.ts"() {
    "use strict";
    SECOND = 1e3;
    MINUTE = 60 * SECOND;
    HOUR = 60 * MINUTE;
    DAY = 24 * HOUR;
  }
});

// node_modules/isexe/windows.js
var require_windows = __commonJS({
  "node_modules/isexe/windows.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs4 = require("fs");
    function checkPathExt(path61, options) {
      var pathext = options.pathExt !== void 0 ? options.pathExt : process.env.PATHEXT;
      if (!pathext) {
        return true;
      }
      pathext = pathext.split(";");
      if (pathext.indexOf("") !== -1) {
        return true;
      }
      for (var i2 = 0; i2 < pathext.length; i2++) {
        var p = pathext[i2].toLowerCase();
        if (p && path61.substr(-p.length).toLowerCase() === p) {
          return true;
        }
      }
      return false;
    }
    function checkStat(stat5, path61, options) {
      if (!stat5.isSymbolicLink() && !stat5.isFile()) {
        return false;
      }
      return checkPathExt(path61, options);
    }
    function isexe(path61, options, cb) {
      fs4.stat(path61, function(er, stat5) {
        cb(er, er ? false : checkStat(stat5, path61, options));
      });
    }
    function sync(path61, options) {
      return checkStat(fs4.statSync(path61), path61, options);
    }
  }
});

// node_modules/isexe/mode.js
var require_mode = __commonJS({
  "node_modules/isexe/mode.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs4 = require("fs");
    function isexe(path61, options, cb) {
      fs4.stat(path61, function(er, stat5) {
        cb(er, er ? false : checkStat(stat5, options));
      });
    }
    function sync(path61, options) {
      return checkStat(fs4.statSync(path61), options);
    }
    function checkStat(stat5, options) {
      return stat5.isFile() && checkMode(stat5, options);
    }
    function checkMode(stat5, options) {
      var mod = stat5.mode;
      var uid = stat5.uid;
      var gid = stat5.gid;
      var myUid = options.uid !== void 0 ? options.uid : process.getuid && process.getuid();
      var myGid = options.gid !== void 0 ? options.gid : process.getgid && process.getgid();
      var u = parseInt("100", 8);
      var g = parseInt("010", 8);
      var o = parseInt("001", 8);
      var ug = u | g;
      var ret = mod & o || mod & g && gid === myGid || mod & u && uid === myUid || mod & ug && myUid === 0;
      return ret;
    }
  }
});

// node_modules/isexe/index.js
var require_isexe = __commonJS({
  "node_modules/isexe/index.js"(exports2, module2) {
    var fs4 = require("fs");
    var core;
    if (process.platform === "win32" || global.TESTING_WINDOWS) {
      core = require_windows();
    } else {
      core = require_mode();
    }
    module2.exports = isexe;
    isexe.sync = sync;
    function isexe(path61, options, cb) {
      if (typeof options === "function") {
        cb = options;
        options = {};
      }
      if (!cb) {
        if (typeof Promise !== "function") {
          throw new TypeError("callback not provided");
        }
        return new Promise(function(resolve2, reject) {
          isexe(path61, options || {}, function(er, is) {
            if (er) {
              reject(er);
            } else {
              resolve2(is);
            }
          });
        });
      }
      core(path61, options || {}, function(er, is) {
        if (er) {
          if (er.code === "EACCES" || options && options.ignoreErrors) {
            er = null;
            is = false;
          }
        }
        cb(er, is);
      });
    }
    function sync(path61, options) {
      try {
        return core.sync(path61, options || {});
      } catch (er) {
        if (options && options.ignoreErrors || er.code === "EACCES") {
          return false;
        } else {
          throw er;
        }
      }
    }
  }
});

// node_modules/which/which.js
var require_which = __commonJS({
  "node_modules/which/which.js"(exports2, module2) {
    var isWindows = process.platform === "win32" || process.env.OSTYPE === "cygwin" || process.env.OSTYPE === "msys";
    var path61 = require("path");
    var COLON = isWindows ? ";" : ":";
    var isexe = require_isexe();
    var getNotFoundError = (cmd) => Object.assign(new Error(`not found: ${cmd}`), { code: "ENOENT" });
    var getPathInfo = (cmd, opt) => {
      const colon = opt.colon || COLON;
      const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? [""] : [
        // windows always checks the cwd first
        ...isWindows ? [process.cwd()] : [],
        ...(opt.path || process.env.PATH || /* istanbul ignore next: very unusual */
        "").split(colon)
      ];
      const pathExtExe = isWindows ? opt.pathExt || process.env.PATHEXT || ".EXE;.CMD;.BAT;.COM" : "";
      const pathExt = isWindows ? pathExtExe.split(colon) : [""];
      if (isWindows) {
        if (cmd.indexOf(".") !== -1 && pathExt[0] !== "")
          pathExt.unshift("");
      }
      return {
        pathEnv,
        pathExt,
        pathExtExe
      };
    };
    var which = (cmd, opt, cb) => {
      if (typeof opt === "function") {
        cb = opt;
        opt = {};
      }
      if (!opt)
        opt = {};
      const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
      const found = [];
      const step = (i2) => new Promise((resolve2, reject) => {
        if (i2 === pathEnv.length)
          return opt.all && found.length ? resolve2(found) : reject(getNotFoundError(cmd));
        const ppRaw = pathEnv[i2];
        const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
        const pCmd = path61.join(pathPart, cmd);
        const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
        resolve2(subStep(p, i2, 0));
      });
      const subStep = (p, i2, ii) => new Promise((resolve2, reject) => {
        if (ii === pathExt.length)
          return resolve2(step(i2 + 1));
        const ext2 = pathExt[ii];
        isexe(p + ext2, { pathExt: pathExtExe }, (er, is) => {
          if (!er && is) {
            if (opt.all)
              found.push(p + ext2);
            else
              return resolve2(p + ext2);
          }
          return resolve2(subStep(p, i2, ii + 1));
        });
      });
      return cb ? step(0).then((res) => cb(null, res), cb) : step(0);
    };
    var whichSync = (cmd, opt) => {
      opt = opt || {};
      const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
      const found = [];
      for (let i2 = 0; i2 < pathEnv.length; i2++) {
        const ppRaw = pathEnv[i2];
        const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
        const pCmd = path61.join(pathPart, cmd);
        const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
        for (let j = 0; j < pathExt.length; j++) {
          const cur = p + pathExt[j];
          try {
            const is = isexe.sync(cur, { pathExt: pathExtExe });
            if (is) {
              if (opt.all)
                found.push(cur);
              else
                return cur;
            }
          } catch (ex) {
          }
        }
      }
      if (opt.all && found.length)
        return found;
      if (opt.nothrow)
        return null;
      throw getNotFoundError(cmd);
    };
    module2.exports = which;
    which.sync = whichSync;
  }
});

// node_modules/path-key/index.js
var require_path_key = __commonJS({
  "node_modules/path-key/index.js"(exports2, module2) {
    "use strict";
    var pathKey = (options = {}) => {
      const environment = options.env || process.env;
      const platform = options.platform || process.platform;
      if (platform !== "win32") {
        return "PATH";
      }
      return Object.keys(environment).reverse().find((key2) => key2.toUpperCase() === "PATH") || "Path";
    };
    module2.exports = pathKey;
    module2.exports.default = pathKey;
  }
});

// node_modules/cross-spawn/lib/util/resolveCommand.js
var require_resolveCommand = __commonJS({
  "node_modules/cross-spawn/lib/util/resolveCommand.js"(exports2, module2) {
    "use strict";
    var path61 = require("path");
    var which = require_which();
    var getPathKey = require_path_key();
    function getPathExt(env) {
      const key2 = Object.keys(env).find((name3) => name3.toUpperCase() === "PATHEXT");
      return key2 ? env[key2] : void 0;
    }
    function resolveCommandAttempt(parsed, withoutPathExt) {
      const env = parsed.options.env || process.env;
      const cwd = process.cwd();
      const hasCustomCwd = parsed.options.cwd != null;
      const shouldSwitchCwd = hasCustomCwd && process.chdir !== void 0 && !process.chdir.disabled;
      if (shouldSwitchCwd) {
        try {
          process.chdir(parsed.options.cwd);
        } catch (err2) {
        }
      }
      let resolved;
      try {
        resolved = which.sync(parsed.command, {
          path: env[getPathKey({ env })],
          pathExt: withoutPathExt ? path61.delimiter : getPathExt(env)
        });
      } catch (e) {
      } finally {
        if (shouldSwitchCwd) {
          process.chdir(cwd);
        }
      }
      if (resolved) {
        resolved = path61.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
      }
      return resolved;
    }
    function resolveCommand(parsed) {
      return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
    }
    module2.exports = resolveCommand;
  }
});

// node_modules/cross-spawn/lib/util/escape.js
var require_escape = __commonJS({
  "node_modules/cross-spawn/lib/util/escape.js"(exports2, module2) {
    "use strict";
    var metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;
    var lineBreakRegExp = /[\r\n]/;
    function assertNoLineBreaks(arg) {
      if (lineBreakRegExp.test(arg)) {
        throw new TypeError("The command and its arguments cannot contain line breaks when executed through cmd.exe");
      }
    }
    function escapePercent(arg) {
      return arg.replace(/%/g, "%%cd:~,%");
    }
    function quoteArgument(arg, escapedQuote) {
      let quoted2 = '"';
      let backslashes = 0;
      for (const char of arg) {
        if (char === "\\") {
          backslashes += 1;
          continue;
        }
        if (char === '"') {
          quoted2 += "\\".repeat(backslashes * 2) + escapedQuote;
        } else {
          quoted2 += "\\".repeat(backslashes) + char;
        }
        backslashes = 0;
      }
      return `${quoted2}${"\\".repeat(backslashes * 2)}"`;
    }
    function escapeCommand(arg) {
      assertNoLineBreaks(arg);
      return `"${escapePercent(arg)}"`;
    }
    function escapeArgument(arg) {
      arg = `${arg}`;
      assertNoLineBreaks(arg);
      arg = quoteArgument(arg, '\\"');
      arg = escapePercent(arg.replace(metaCharsRegExp, "^$1"));
      return arg;
    }
    function escapeBatchCommand(arg) {
      assertNoLineBreaks(arg);
      return `"${escapePercent(arg)}"`;
    }
    function escapeBatchArgument(arg) {
      arg = `${arg}`;
      assertNoLineBreaks(arg);
      return escapePercent(quoteArgument(arg, '""'));
    }
    module2.exports.command = escapeCommand;
    module2.exports.argument = escapeArgument;
    module2.exports.batchCommand = escapeBatchCommand;
    module2.exports.batchArgument = escapeBatchArgument;
  }
});

// node_modules/shebang-regex/index.js
var require_shebang_regex = __commonJS({
  "node_modules/shebang-regex/index.js"(exports2, module2) {
    "use strict";
    module2.exports = /^#!(.*)/;
  }
});

// node_modules/shebang-command/index.js
var require_shebang_command = __commonJS({
  "node_modules/shebang-command/index.js"(exports2, module2) {
    "use strict";
    var shebangRegex = require_shebang_regex();
    module2.exports = (string3 = "") => {
      const match3 = string3.match(shebangRegex);
      if (!match3) {
        return null;
      }
      const [path61, argument] = match3[0].replace(/#! ?/, "").split(" ");
      const binary2 = path61.split("/").pop();
      if (binary2 === "env") {
        return argument;
      }
      return argument ? `${binary2} ${argument}` : binary2;
    };
  }
});

// node_modules/cross-spawn/lib/util/readShebang.js
var require_readShebang = __commonJS({
  "node_modules/cross-spawn/lib/util/readShebang.js"(exports2, module2) {
    "use strict";
    var fs4 = require("fs");
    var shebangCommand = require_shebang_command();
    function readShebang(command) {
      const size = 150;
      const buffer = Buffer.alloc(size);
      let fd2;
      try {
        fd2 = fs4.openSync(command, "r");
        fs4.readSync(fd2, buffer, 0, size, 0);
      } catch (e) {
      } finally {
        if (fd2 !== void 0) {
          try {
            fs4.closeSync(fd2);
          } catch (e) {
          }
        }
      }
      return shebangCommand(buffer.toString());
    }
    module2.exports = readShebang;
  }
});

// node_modules/cross-spawn/lib/parse.js
var require_parse2 = __commonJS({
  "node_modules/cross-spawn/lib/parse.js"(exports2, module2) {
    "use strict";
    var path61 = require("path");
    var resolveCommand = require_resolveCommand();
    var escape2 = require_escape();
    var readShebang = require_readShebang();
    var isWin = process.platform === "win32";
    var isExecutableRegExp = /\.(?:com|exe)$/i;
    var isBatchFileRegExp = /\.(?:bat|cmd)$/i;
    var trailingDotsAndSpacesRegExp = /[.\s]+$/;
    function detectShebang(parsed) {
      parsed.file = resolveCommand(parsed);
      const shebang = parsed.file && readShebang(parsed.file);
      if (shebang) {
        parsed.args.unshift(parsed.file);
        parsed.command = shebang;
        return resolveCommand(parsed);
      }
      return parsed.file;
    }
    function isBatchFile(parsed, commandFile) {
      if (commandFile) {
        return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ""));
      }
      const command = parsed.command.replace(trailingDotsAndSpacesRegExp, "");
      const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;
      return isBatchFileRegExp.test(file || command);
    }
    function parseNonShell(parsed) {
      if (!isWin) {
        return parsed;
      }
      parsed.command = parsed.command.replace(/"/g, "");
      const commandFile = detectShebang(parsed);
      const needsShell = !isExecutableRegExp.test(commandFile);
      if (parsed.options.forceShell || needsShell) {
        parsed.command = path61.normalize(parsed.command);
        if (isBatchFile(parsed, commandFile)) {
          parsed.command = escape2.batchCommand(commandFile ? path61.normalize(commandFile) : parsed.command);
          parsed.args = parsed.args.map((arg) => escape2.batchArgument(arg));
        } else {
          parsed.command = escape2.command(parsed.command);
          parsed.args = parsed.args.map((arg) => escape2.argument(arg));
        }
        const shellCommand2 = [parsed.command].concat(parsed.args).join(" ");
        parsed.args = ["/d", "/e:on", "/v:off", "/s", "/c", `"${shellCommand2}"`];
        parsed.command = process.env.comspec || "cmd.exe";
        parsed.options.windowsVerbatimArguments = true;
      }
      return parsed;
    }
    function parse4(command, args, options) {
      if (args && !Array.isArray(args)) {
        options = args;
        args = null;
      }
      args = args ? args.slice(0) : [];
      options = Object.assign({}, options);
      const parsed = {
        command,
        args,
        options,
        file: void 0,
        original: {
          command,
          args
        }
      };
      return options.shell ? parsed : parseNonShell(parsed);
    }
    module2.exports = parse4;
  }
});

// node_modules/cross-spawn/lib/enoent.js
var require_enoent = __commonJS({
  "node_modules/cross-spawn/lib/enoent.js"(exports2, module2) {
    "use strict";
    var isWin = process.platform === "win32";
    function notFoundError(original, syscall) {
      return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
        code: "ENOENT",
        errno: "ENOENT",
        syscall: `${syscall} ${original.command}`,
        path: original.command,
        spawnargs: original.args
      });
    }
    function hookChildProcess(cp, parsed) {
      if (!isWin) {
        return;
      }
      const originalEmit = cp.emit;
      cp.emit = function(name3, arg1) {
        if (name3 === "exit") {
          const err2 = verifyENOENT(arg1, parsed);
          if (err2) {
            return originalEmit.call(cp, "error", err2);
          }
        }
        return originalEmit.apply(cp, arguments);
      };
    }
    function verifyENOENT(status, parsed) {
      if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, "spawn");
      }
      return null;
    }
    function verifyENOENTSync(status, parsed) {
      if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, "spawnSync");
      }
      return null;
    }
    module2.exports = {
      hookChildProcess,
      verifyENOENT,
      verifyENOENTSync,
      notFoundError
    };
  }
});

// node_modules/cross-spawn/index.js
var require_cross_spawn = __commonJS({
  "node_modules/cross-spawn/index.js"(exports2, module2) {
    "use strict";
    var cp = require("child_process");
    var parse4 = require_parse2();
    var enoent = require_enoent();
    function spawn2(command, args, options) {
      const parsed = parse4(command, args, options);
      const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);
      enoent.hookChildProcess(spawned, parsed);
      return spawned;
    }
    function spawnSync2(command, args, options) {
      const parsed = parse4(command, args, options);
      const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);
      result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
      return result;
    }
    module2.exports = spawn2;
    module2.exports.spawn = spawn2;
    module2.exports.sync = spawnSync2;
    module2.exports._parse = parse4;
    module2.exports._enoent = enoent;
  }
});

// src/shared/async.ts
function memoize(keyOf2, compute) {
  const known = /* @__PURE__ */ new Map();
  return (...args) => {
    const key2 = keyOf2(...args);
    if (!known.has(key2)) known.set(key2, compute(...args));
    return known.get(key2);
  };
}
function awaitedLater(work) {
  work.catch(() => {
  });
  return work;
}
async function together(signal, start3) {
  const stop2 = new AbortController();
  const tasks = start3(AbortSignal.any([signal, stop2.signal]));
  try {
    return await Promise.all(tasks);
  } catch (error2) {
    stop2.abort(error2);
    await Promise.allSettled(tasks);
    throw signal.aborted ? signal.reason : error2;
  }
}
function timeLimit(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error("the time is up")), ms).unref();
  return controller.signal;
}
function unlessAborted(signal, work) {
  return new Promise((resolve2, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve2, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
var init_async = __esm({
  "src/shared/async.ts"() {
    "use strict";
  }
});

// src/shared/process-tree.ts
function markedProcesses(marker) {
  return listProcesses().filter((pid) => pid !== process.pid && readOfProcess(pid, "environ").includes(marker));
}
function sendSignal(pid, name3) {
  try {
    return process.kill(pid, name3);
  } catch {
    return false;
  }
}
function hasLeader({ leader }) {
  return !!leader?.started && isRunning(leader);
}
function signalTree(step, name3) {
  const marked = markedProcesses(step.marker);
  const leader = hasLeader(step) ? step.leader?.pid : void 0;
  if (leader && sendSignal(-leader, name3) && name3 !== "SIGKILL") return;
  for (const pid of /* @__PURE__ */ new Set([...marked, ...leader ? [leader] : []])) sendSignal(pid, name3);
}
async function endTree(step) {
  const hasEnded = () => !hasLeader(step) && markedProcesses(step.marker).length === 0;
  const endsWithin = (limit) => waitFor(hasEnded, limit, hurrySignal()).catch(() => false);
  if (await endsWithin(step.finishFirst ?? 0)) return;
  signalTree(step, "SIGTERM");
  if (await endsWithin(GRACE)) return;
  const killAll = () => {
    signalTree(step, "SIGKILL");
    return hasEnded();
  };
  if (await waitFor(killAll, GRACE, hurrySignal())) return;
  throw new Failure(`"${step.program}" is still running.`, { remedy: 'End it yourself, then run "db-matrix down".' });
}
var MARKER_VARIABLE, GRACE;
var init_process_tree = __esm({
  "src/shared/process-tree.ts"() {
    "use strict";
    init_errors();
    init_interrupt();
    init_proc();
    init_process_id();
    init_retry();
    init_time();
    MARKER_VARIABLE = "DB_MATRIX_PROCESS";
    GRACE = 5 * SECOND;
  }
});

// src/shared/process.ts
function exitCodeOf(child, program) {
  return new Promise((resolve2, reject) => {
    const end = (code, signal) => resolve2(code ?? 128 + (signal ? import_node_os4.constants.signals[signal] : 0));
    child.on("close", end);
    child.on("exit", (code, signal) => setTimeout(end, DRAIN, code, signal).unref());
    child.on("error", (error2) => {
      const cause = codeOf(error2) === "ENOENT" ? "it was not found" : messageOf(error2);
      const remedy = "Install it, or check its path and permissions.";
      reject(new Failure(`"${program}" cannot be run: ${cause}.`, { remedy }));
    });
  });
}
function stoppingFor(reason) {
  return reason instanceof Interrupted && reason.signalName === "SIGINT" ? "ctrl-c" : "terminate";
}
async function stop(child, step, exited, how, wiring) {
  const exitsWithin = (ms) => unlessAborted(AbortSignal.any([hurrySignal(), timeLimit(ms)]), exited).then(
    () => true,
    () => false
  );
  if (step.finishFirst && await exitsWithin(step.finishFirst)) return;
  if (how === "terminate") signalTree(step, "SIGTERM");
  else if (how === "interrupt" || !wiring.sharesTerminal) signalTree(step, "SIGINT");
  if (process.platform === "win32" && how !== "ctrl-c") child.kill();
  if (!await exitsWithin(how === "terminate" ? GRACE : GRACE_AFTER_CTRL_C)) {
    signalTree(step, "SIGKILL");
    child.kill("SIGKILL");
  }
  if (child.pid && !wiring.sharesTerminal) sendSignal(-child.pid, "SIGKILL");
  await endTree({ ...step, finishFirst: 0 });
}
async function startProcess([program = "", ...args], options, wiring) {
  const { cwd, signal, limit, undoLog, finishFirst } = options;
  signal.throwIfAborted();
  const step = { kind: "process", program: import_node_path16.default.basename(program), marker: (0, import_node_crypto4.randomUUID)(), finishFirst };
  const recorded = await undoLog?.record(step);
  const markers = `${options.env[MARKER_VARIABLE] ?? ""} ${step.marker}`.trim();
  const child = (0, import_cross_spawn.default)(program, args, {
    cwd,
    env: { ...options.env, [MARKER_VARIABLE]: markers },
    stdio: wiring.stdio,
    // On Windows this would let it outlive us, which only a process that has no pipes to us should.
    detached: process.platform === "win32" ? isInBackground(wiring) : !wiring.sharesTerminal,
    windowsHide: !wiring.sharesTerminal
  });
  const exited = exitCodeOf(child, program);
  exited.catch(() => {
  });
  wiring.connect?.(child);
  if (child.pid) step.leader = processIdOf(child.pid);
  await recorded?.update(step).catch(() => {
  });
  async function supervise() {
    const expired = Number.isFinite(limit) ? timeLimit(limit) : new AbortController().signal;
    const either = AbortSignal.any([signal, expired]);
    try {
      return { exitCode: await unlessAborted(either, exited), timedOut: false };
    } catch (error2) {
      if (!either.aborted) throw error2;
      const timedOut = !signal.aborted;
      const how = timedOut && options.interruptsAtLimit ? "interrupt" : stoppingFor(either.reason);
      await stop(child, timedOut ? { ...step, finishFirst: 0 } : step, exited, how, wiring);
      return { exitCode: await exited, timedOut };
    }
  }
  const ended = supervise().finally(() => recorded?.forget());
  ended.catch(() => {
  });
  return { child, ended };
}
function isInBackground({ stdio }) {
  return Array.isArray(stdio) && typeof stdio[1] === "number";
}
var import_node_crypto4, import_node_os4, import_node_path16, import_cross_spawn, GRACE_AFTER_CTRL_C, DRAIN;
var init_process = __esm({
  "src/shared/process.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    import_node_os4 = require("node:os");
    import_node_path16 = __toESM(require("node:path"), 1);
    import_cross_spawn = __toESM(require_cross_spawn(), 1);
    init_async();
    init_errors();
    init_interrupt();
    init_process_id();
    init_process_tree();
    init_time();
    GRACE_AFTER_CTRL_C = 15 * SECOND;
    DRAIN = SECOND;
  }
});

// src/shared/command.ts
function shellCommand(script, env) {
  if (findCommand("bash", env)) return ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script];
  return ["sh", "-ec", script];
}
function relay(from, to, { secrets, prefix = "" }) {
  const hide = secretHider(secrets);
  const write = (lines) => to.write(hide(lines).replace(/^(?=.|\n)/gm, prefix));
  const safeLength = safeLengthFinder(secrets);
  let unfinishedLine = "";
  from?.setEncoding("utf8").on("data", (chunk) => {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      write(unfinishedLine + chunk.slice(0, end));
      unfinishedLine = "";
    }
    unfinishedLine += chunk.slice(end);
    if (unfinishedLine.length > LONGEST_LINE) {
      const length = safeLength(unfinishedLine);
      write(unfinishedLine.slice(0, length));
      unfinishedLine = unfinishedLine.slice(length);
    }
  });
  return () => {
    from?.destroy();
    if (unfinishedLine) write(`${unfinishedLine}
`);
  };
}
async function runCommand(command, options) {
  const isFiltered = options.secrets.length > 0 || !!options.prefix;
  const stdout = options.toStderr ? process.stderr : process.stdout;
  const sharesTerminal = !!process.stdin.isTTY;
  const relays = [];
  const { ended } = await startProcess(command, options, {
    stdio: [sharesTerminal ? "inherit" : "ignore", isFiltered ? "pipe" : stdout, isFiltered ? "pipe" : "inherit"],
    sharesTerminal,
    connect: (child) => relays.push(relay(child.stdout, stdout, options), relay(child.stderr, process.stderr, options))
  });
  try {
    return await ended;
  } finally {
    for (const endRelay of relays) endRelay();
  }
}
async function captureCommand(command, options, input = "") {
  const output = { stdout: "", stderr: "" };
  const connect = (child) => {
    for (const name3 of ["stdout", "stderr"]) {
      child[name3]?.setEncoding("utf8").on("data", (chunk) => {
        output[name3] += chunk;
      });
    }
    child.stdin?.on("error", () => {
    }).end(input);
  };
  const { ended } = await startProcess(command, options, { stdio: "pipe", connect });
  const ending = await ended;
  options.signal.throwIfAborted();
  return { ...ending, ...output };
}
var LONGEST_LINE;
var init_command = __esm({
  "src/shared/command.ts"() {
    "use strict";
    init_process();
    init_secrets();
    init_tools();
    LONGEST_LINE = 256 * 1024;
  }
});

// src/shared/assets.ts
function distFile(name3) {
  const dist = urlOfBundle.endsWith(".ts") ? "../../dist/" : "./";
  return (0, import_node_url2.fileURLToPath)(new URL(dist + name3, urlOfBundle));
}
var import_node_url2, JVM_HELPER;
var init_assets = __esm({
  "src/shared/assets.ts"() {
    "use strict";
    import_node_url2 = require("node:url");
    JVM_HELPER = distFile("db-matrix.jar");
  }
});

// src/shared/words.ts
function splitWords(text3 = "") {
  const words = text3.match(/(?:"[^"]*"|'[^']*'|[^\s;&|()])+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
function optionValues(words, ...names) {
  return words.flatMap((word, index) => {
    if (names.includes(word)) return words.slice(index + 1, index + 2);
    const name3 = names.find((each) => word.startsWith(`${each}=`));
    return name3 ? [word.slice(name3.length + 1)] : [];
  });
}
var init_words = __esm({
  "src/shared/words.ts"() {
    "use strict";
  }
});

// src/shared/java.ts
function findJava(env) {
  return env.JAVA_HOME && findCommand("java", { PATH: import_node_path17.default.join(env.JAVA_HOME, "bin") }) || findCommand("java", env);
}
function javaVersion(env) {
  const java = findJava(env);
  const homes = java ? [homeOf(java), import_node_path17.default.dirname(homeOf(java))] : [];
  const release2 = homes.map((home) => import_node_path17.default.join(home, "release")).find(kindOf);
  return release2 && /^JAVA_VERSION="(.+)"/m.exec((0, import_node_fs9.readFileSync)(release2, "utf8"))?.[1];
}
function majorOf(version) {
  return Number(/^(?:1[._])?(\d+)/.exec(version ?? "")?.[1]) || void 0;
}
function systemProperty(name3, options, env) {
  const words = [env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, ...options, env._JAVA_OPTIONS].flatMap(splitWords);
  return optionValues(words, `-D${name3}`).at(-1);
}
function javaUserHome(options, env) {
  try {
    return systemProperty("user.home", options, env) ?? (0, import_node_os5.userInfo)().homedir;
  } catch {
    return void 0;
  }
}
var import_node_fs9, import_node_os5, import_node_path17;
var init_java = __esm({
  "src/shared/java.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_os5 = require("node:os");
    import_node_path17 = __toESM(require("node:path"), 1);
    init_files();
    init_tools();
    init_words();
  }
});

// src/artifacts/http/proxy.ts
function matchesWildcard(pattern, host) {
  const parts = pattern.trim().split("*").map((part) => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "i").test(host);
}
function bypasses(entry, { hostname: hostname2, port: port2, protocol }) {
  const [, name3 = entry, wantedPort] = /^([^:]+|\[.*\]):(\d+)$/.exec(entry) ?? [];
  if (wantedPort && wantedPort !== (port2 || (protocol === "https:" ? "443" : "80"))) return false;
  const domain = name3.toLowerCase().replace(/^\*?\./, "");
  return name3 === "*" || [domain, `[${domain}]`].includes(hostname2) || hostname2.endsWith(`.${domain}`);
}
function proxyFor(url, rules, env) {
  const protocol = url.protocol.slice(0, -1);
  const rule = rules.find((each) => each.protocol === protocol) ?? rules.find((each) => each.protocol === "http");
  if (rule) {
    if (rule.except.some((pattern) => matchesWildcard(pattern, url.hostname))) return void 0;
    return `http://${rule.username ? `${encodeUrlPart(rule.username)}:${encodeUrlPart(rule.password ?? "")}@` : ""}${rule.address}`;
  }
  const variable = (name3) => env[name3] || env[name3.toUpperCase()];
  const address = variable(`${protocol}_proxy`);
  if (!address || variable("no_proxy")?.split(/[\s,]+/).some((entry) => entry && bypasses(entry, url)))
    return void 0;
  const proxy = address.includes("://") ? address : `http://${address}`;
  if (URL.canParse(proxy)) return proxy;
  throw new UsageError(`${protocol.toUpperCase()}_PROXY is not a URL.`, { remedy: "Write it as http://host:port." });
}
var init_proxy = __esm({
  "src/artifacts/http/proxy.ts"() {
    "use strict";
    init_errors();
    init_secrets();
  }
});

// src/artifacts/http/client.ts
function httpClient(env, proxies, stop2) {
  const closed = new AbortController();
  const signal = AbortSignal.any([stop2, closed.signal]);
  (0, import_node_events.setMaxListeners)(0, signal);
  const seconds = Number(env.DB_MATRIX_STALL_SECONDS) || STALL_SECONDS;
  const agents = [];
  const transportFor = memoize(
    (secure, proxy) => `${secure} ${proxy}`,
    async (secure, proxy) => {
      const { get, Agent } = secure ? await Promise.resolve().then(() => __toESM(require("node:https"), 1)) : import_node_http.default;
      const proxied = async (address) => {
        const { HttpProxyAgent, HttpsProxyAgent } = await Promise.resolve().then(() => __toESM(require("./proxy-agents.js"), 1));
        return secure ? new HttpsProxyAgent(address, { ...POOL, signal }) : new HttpProxyAgent(address, { ...POOL, signal });
      };
      const agent = proxy ? await proxied(proxy) : new Agent(POOL);
      agents.push(agent);
      return { get, agent, proxy };
    }
  );
  async function send(url, headers) {
    const { get, agent, proxy } = await transportFor(url.protocol === "https:", proxyFor(url, proxies, env));
    return new Promise((resolve2, reject) => {
      let body;
      const options = { agent, signal, timeout: seconds * 1e3, headers: { "user-agent": "db-matrix", ...headers } };
      const request = get(url, options, (response) => {
        body = response;
        resolve2(response);
      });
      const stalled = () => {
        const error2 = new Error(`no data for ${seconds} s`);
        (body ?? request).destroy(error2);
        reject(error2);
      };
      request.on("error", reject).on("timeout", stalled);
      const connecting = proxy ? setTimeout(stalled, seconds * 4e3).unref() : void 0;
      request.on("socket", () => clearTimeout(connecting));
    });
  }
  return {
    async get(address, secret) {
      let url = new URL(address);
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const response = await send(url, secret && url.href.startsWith(secret.scope) ? secret.headers : {});
        const { statusCode = 0, statusMessage, headers } = response;
        if (statusCode === 200) return response;
        response.on("error", () => {
        }).resume();
        if (statusCode < 300 || statusCode > 399 || !headers.location) {
          throw new HttpFault(`${statusCode} ${statusMessage}`.trim(), statusCode, headers["retry-after"]);
        }
        const next = URL.parse(headers.location, url.href);
        if (!next || ![url.protocol, "https:"].includes(next.protocol))
          throw new HttpFault("a redirect to an insecure address", statusCode);
        url = next;
      }
      throw new HttpFault(`more than ${MAX_REDIRECTS} redirects`, 310);
    },
    close() {
      closed.abort();
      for (const agent of agents) agent.destroy();
    }
  };
}
async function readBody(body, limit) {
  const chunks = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw new HttpFault(`an answer of more than ${limit} bytes`, 413);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
var import_node_events, import_node_http, HttpFault, MAX_REDIRECTS, STALL_SECONDS, POOL;
var init_client = __esm({
  "src/artifacts/http/client.ts"() {
    "use strict";
    import_node_events = require("node:events");
    import_node_http = __toESM(require("node:http"), 1);
    init_async();
    init_proxy();
    HttpFault = class extends Error {
      status;
      /** In milliseconds. */
      retryAfter;
      constructor(message, status = 0, retryAfter) {
        super(message);
        this.status = status;
        const delay = /^\d+$/.test(retryAfter ?? "") ? Number(retryAfter) * 1e3 : Date.parse(retryAfter ?? "") - Date.now();
        this.retryAfter = Number.isNaN(delay) ? void 0 : Math.max(delay, 0);
      }
    };
    MAX_REDIRECTS = 10;
    STALL_SECONDS = 15;
    POOL = { keepAlive: true, maxSockets: 16 };
  }
});

// src/databases/allocator.ts
var allocator_exports = {};
__export(allocator_exports, {
  allocate: () => allocate,
  release: () => release
});
async function call(address, parameters, env, signal) {
  const url = new URL(address);
  const query = Object.entries(parameters).map(([key2, value]) => `${key2}=${encodeURIComponent(value)}`);
  url.search = [url.search.slice(1), ...query].filter(Boolean).join("&");
  const http2 = httpClient({ DB_MATRIX_STALL_SECONDS: String(REQUEST_TIMEOUT / 1e3), ...env }, [], signal);
  try {
    return decodeText(await readBody(await http2.get(url.href), 1024 * 1024)).text;
  } finally {
    http2.close();
  }
}
async function persist(what, seconds, log, signal, attempt) {
  const deadline = Date.now() + seconds * 1e3;
  const pauseAfter = (error2, number2) => {
    if (error2 instanceof Failure) throw error2;
    const pause2 = Math.min(FIRST_PAUSE * 2 ** (number2 - 1), LONGEST_PAUSE);
    if (Date.now() + pause2 > deadline) {
      throw new Failure(`The allocator did not ${what} within ${seconds} s: ${messageOf(error2)}`, {
        remedy: "Check allocator-url and that the allocator has a free database of this name, or raise timeout."
      });
    }
    log.info(`The allocator did not ${what} (${messageOf(error2)}); trying again in ${pause2 / 1e3} s`);
    return pause2;
  };
  return retry({ signal, pauseAfter }, attempt);
}
async function allocate(profile, { settings, log, signal, undoLog }) {
  const {
    allocatorUrl: url = "",
    allocatorRequestee: requestee,
    allocatorUrlPostfix,
    env,
    timeout: seconds = DEFAULT_SECONDS
  } = settings;
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    throw new UsageError(`"${profile.name}" is to be allocated, but allocator-url is not an http or https URL.`, {
      remedy: "Set allocator-url."
    });
  }
  const answer = await persist(`give a database for "${profile.name}"`, seconds, log, signal, async () => {
    const limit = AbortSignal.any([hurrySignal(), timeLimit(Math.min(REQUEST_TIMEOUT, seconds * 1e3))]);
    const text3 = await call(
      url,
      { operation: "alloc", label: profile.name, requestee, expiry: EXPIRY_MINUTES },
      env,
      limit
    );
    if (text3.trim() === "") throw new Error("an empty answer");
    return readProperties(text3);
  });
  const {
    uuid,
    "db.jdbc_url": jdbcUrl,
    "db.jdbc_class": driverClass,
    "db.username": username,
    "db.password": password
  } = answer;
  if (password) log.mask(password);
  if (uuid) await undoLog.record({ kind: "lease", url, uuid });
  const missing = Object.entries({
    uuid,
    "db.jdbc_url": jdbcUrl?.match(/^jdbc:/i),
    "db.username": username,
    "db.password": password !== void 0
  }).filter(([, value]) => !value).map(([key2]) => key2);
  if (!uuid || missing.length > 0) {
    throw new Failure(`The allocator's answer lacks a valid ${missing.join(", ")}.`, {
      remedy: "Check that allocator-url names the allocator itself."
    });
  }
  await persist("erase the database", seconds, log, signal, () => call(url, { operation: "erase", uuid }, env, signal));
  const postfixes = new Map(Object.entries(allocatorUrlPostfix).map(([name3, text3]) => [name3.toLowerCase(), text3]));
  const postfix = postfixes.get(profile.name.toLowerCase()) ?? postfixes.get(profile.baseName.toLowerCase()) ?? "";
  log.info(`Allocated a database for "${profile.name}"`);
  return {
    properties: withConnection(
      {},
      { url: jdbcUrl + postfix, username, password, driverClass: driverClass || void 0 }
    ),
    secrets: password ? [password] : []
  };
}
async function release({ url, uuid }, env, log, outer) {
  const signal = AbortSignal.any([outer, timeLimit(REQUEST_TIMEOUT)]);
  const dealloc = () => call(url, { operation: "dealloc", uuid }, env, signal);
  await persist("take its database back", RELEASE_SECONDS, log, signal, dealloc).catch((error2) => {
    throw new Failure(`The lease ${uuid} could not be given back. ${messageOf(error2)}`, {
      remedy: 'Run "db-matrix down" once the allocator answers. If it no longer knows the lease, add --force.'
    });
  });
}
var DEFAULT_SECONDS, RELEASE_SECONDS, FIRST_PAUSE, LONGEST_PAUSE, EXPIRY_MINUTES, REQUEST_TIMEOUT;
var init_allocator = __esm({
  "src/databases/allocator.ts"() {
    "use strict";
    init_client();
    init_connection_keys();
    init_async();
    init_errors();
    init_properties();
    init_text();
    init_interrupt();
    init_retry();
    DEFAULT_SECONDS = 30 * 60;
    RELEASE_SECONDS = 5;
    FIRST_PAUSE = 250;
    LONGEST_PAUSE = 6e4;
    EXPIRY_MINUTES = "300";
    REQUEST_TIMEOUT = 6e4;
  }
});

// src/integrations/build-tools.ts
function entriesOf2(directory) {
  try {
    return (0, import_node_fs11.readdirSync)(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}
function fileNamesNear({ root, projectDir, cwd }) {
  const names = upTo(root, projectDir).flatMap((directory) => entriesOf2(directory).map(({ name: name3 }) => name3));
  const queue = [.../* @__PURE__ */ new Set([projectDir, cwd])].map((directory) => ({ directory, depth: 0 }));
  for (const { directory, depth } of queue) {
    for (const entry of entriesOf2(directory)) {
      if (!entry.isDirectory()) names.push(entry.name);
      else if (depth < DEEPEST2 && queue.length < MOST_DIRECTORIES && !NOT_SEARCHED.test(entry.name))
        queue.push({ directory: import_node_path27.default.join(directory, entry.name), depth: depth + 1 });
    }
  }
  return names;
}
function invocationOf(tool, { command = [] }) {
  const isScript = (index) => /^-\w*c$/.test(command[index - 1] ?? "");
  const words = command.flatMap((word, index) => isScript(index) ? splitWords(word) : [word]);
  const start3 = words.findIndex((word) => SIGNS[tool].program.test(import_node_path27.default.basename(word)));
  return start3 < 0 ? [] : words.slice(start3);
}
function findBuildTools(surroundings) {
  const names = fileNamesNear(surroundings);
  const mayRun = (tool) => names.some((name3) => SIGNS[tool].file.test(name3)) || invocationOf(tool, surroundings).length > 0;
  return new Set(Object.keys(SIGNS).filter(mayRun));
}
function gradleHomeOf(surroundings) {
  const { cwd, env } = surroundings;
  const options = [env.JAVA_OPTS, env.GRADLE_OPTS];
  const stated = optionValues(invocationOf("gradle", surroundings), "-g", "--gradle-user-home", "-Dgradle.user.home").at(-1) ?? systemProperty("gradle.user.home", options, env) ?? env.GRADLE_USER_HOME;
  return stated ? import_node_path27.default.resolve(cwd, stated) : import_node_path27.default.join(javaUserHome(options, env) ?? userHome(env), ".gradle");
}
var import_node_fs11, import_node_path27, SIGNS, DEEPEST2, MOST_DIRECTORIES, NOT_SEARCHED;
var init_build_tools = __esm({
  "src/integrations/build-tools.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path27 = __toESM(require("node:path"), 1);
    init_files();
    init_java();
    init_tools();
    init_words();
    SIGNS = {
      maven: { file: /^(pom\.xml|mvnw)$/, program: /^mvn[\w.-]*$/ },
      gradle: { file: /^((build|settings)\.gradle(\.kts)?|gradlew)$/, program: /^gradlew?(\.bat)?$/ },
      "other-jvm": {
        file: /^(build\.(sbt|xml|mill|sc)|project\.clj|deps\.edn)$/,
        program: /^(java|jbang|sbt|ant|mill|lein|clojure|groovy|kotlin|scala)(\.exe)?$/
      }
    };
    [DEEPEST2, MOST_DIRECTORIES] = [3, 2e3];
    NOT_SEARCHED = /^(\..*|node_modules|vendor|venv|target|build|src)$/;
  }
});

// src/integrations/files/overwrite.ts
function missingDirectories(directory) {
  const parent = import_node_path29.default.dirname(directory);
  return kindOf(directory) || directory === parent ? [] : [directory, ...missingDirectories(parent)];
}
async function realFile(target) {
  const parent = import_node_path29.default.dirname(target);
  const real = await ifPresent((0, import_promises10.realpath)(target));
  return real ?? (parent === target ? target : import_node_path29.default.join(await realFile(parent), import_node_path29.default.basename(target)));
}
async function writeInPlace(file, bytes) {
  const { mode } = await (0, import_promises10.stat)(file);
  const isReadOnly = (mode & OWNER_MAY_WRITE) === 0;
  if (isReadOnly) await (0, import_promises10.chmod)(file, mode | OWNER_MAY_WRITE);
  const handle = await (0, import_promises10.open)(file, "r+");
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
  } finally {
    await handle.close();
    if (isReadOnly) await (0, import_promises10.chmod)(file, mode);
  }
}
async function create2(file, bytes, mode) {
  await (0, import_promises10.mkdir)(import_node_path29.default.dirname(file), { recursive: true });
  await (0, import_promises10.writeFile)(file, bytes, { mode });
  if (mode !== void 0) await (0, import_promises10.chmod)(file, mode);
}
async function overwrite(target, bytes, { undoLog, directory, earlier, log }, { kind = "file", mode } = {}) {
  try {
    const file = await realFile(target);
    const original = await ifPresent((0, import_promises10.readFile)(file));
    if (original?.equals(bytes)) return;
    const last = earlier.find((step2) => step2.file === file);
    if (last && original && hash(original) !== last.written) {
      const remedy = "The changed version comes back at tear-down.";
      log.warn("This file was changed after set-up wrote it, and is written again.", { file, remedy });
    }
    const backup = original && import_node_path29.default.join(directory, "backups", (0, import_node_crypto6.randomUUID)());
    if (backup) await writeAtomically(backup, original);
    const made = missingDirectories(import_node_path29.default.dirname(file));
    const step = { kind, file, written: hash(bytes), size: bytes.length, backup, made };
    await undoLog.record(step);
    earlier.unshift(step);
    await (original ? writeInPlace(file, bytes) : create2(file, bytes, mode)).catch(async (error2) => {
      if (codeOf(error2) === "ENOSPC") await (original ? writeInPlace(file, original) : (0, import_promises10.rm)(file, { force: true }));
      throw error2;
    });
  } catch (error2) {
    const remedy = "Check its path and permissions, and that the disk has room.";
    throw new Failure(`The file cannot be written: ${messageOf(error2)}`, { file: target, remedy });
  }
}
function isOurs(current, original, { written, size = -1 }) {
  if (hash(current) === written) return true;
  if (!original) return current.length === 0;
  const writingWasCut = hash(current.subarray(0, size)) === written && current.subarray(size).equals(original.subarray(size));
  const restoringWasCut = current.length === size && current.subarray(0, original.length).equals(original);
  return writingWasCut || restoringWasCut && original.length > 0;
}
async function keepBeside(file, original) {
  let copy = `${file}.db-matrix-original`;
  for (let count = 2; kindOf(copy); count++) copy = `${file}.db-matrix-original-${count}`;
  await writeAtomically(copy, original, (await (0, import_promises10.stat)(file)).mode);
  return copy;
}
async function putBack(step, log) {
  const { file, backup, made } = step;
  const current = await ifPresent((0, import_promises10.readFile)(file));
  const original = backup ? await (0, import_promises10.readFile)(backup) : void 0;
  if (current && original?.equals(current)) return;
  if (current && !isOurs(current, original, step)) {
    const remedy = original ? `What it held before set-up is in ${import_node_path29.default.basename(await keepBeside(file, original))}.` : "Delete it if you do not need it.";
    const message = "This file was changed after set-up wrote it, so it is left as it is, with the profile's values.";
    return log.warn(message, { file, remedy });
  }
  if (!original) await (0, import_promises10.rm)(file, { force: true });
  else if (current) await writeInPlace(file, original);
  else if (kindOf(import_node_path29.default.dirname(file))) await create2(file, original);
  for (const directory of made) await (0, import_promises10.rmdir)(directory).catch(() => {
  });
}
async function restore(step, log) {
  await putBack(step, log).catch((error2) => {
    throw new Failure(`This file could not be put back, and may still hold the profile: ${messageOf(error2)}`, {
      file: step.file,
      remedy: 'Mend the cause, then run "db-matrix down".'
    });
  });
}
var import_node_crypto6, import_promises10, import_node_path29, OWNER_MAY_WRITE, hash;
var init_overwrite = __esm({
  "src/integrations/files/overwrite.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    import_promises10 = require("node:fs/promises");
    import_node_path29 = __toESM(require("node:path"), 1);
    init_errors();
    init_files();
    OWNER_MAY_WRITE = 128;
    hash = (bytes) => (0, import_node_crypto6.createHash)("sha256").update(bytes).digest("hex");
  }
});

// src/integrations/files/augment.ts
function augment(original, properties, file) {
  const decoded = decodeText(original);
  const { text: text3 } = decoded;
  const entries = parseProperties(text3, file);
  const wanted = new Map(
    Object.entries(overrideProperties(Object.fromEntries(entries.map(({ key: key2, value }) => [key2, value])), properties))
  );
  const before = new Map(entries.map(({ key: key2, value }) => [key2, value]));
  let [result, from] = ["", 0];
  for (const { key: key2, start: start3, end } of entries) {
    const value = wanted.get(key2);
    if (value === void 0 || value === before.get(key2)) continue;
    result += text3.slice(from, start3) + formatProperty(key2, value);
    from = end;
  }
  result += text3.slice(from);
  const lineEnd = /\r\n|[\r\n]/.exec(text3)?.[0] ?? "\n";
  const added = [...wanted].filter(([key2]) => !before.has(key2)).map(([key2, value]) => formatProperty(key2, value) + lineEnd);
  if (added.length > 0 && /[^\r\n]$/.test(result)) result += lineEnd;
  if (added.length > 0 && /\\(\r\n|[\r\n])$/.test(result)) result += result.endsWith("\r") ? "\r" : lineEnd;
  return encodeText({ ...decoded, text: result + added.join("") });
}
var init_augment = __esm({
  "src/integrations/files/augment.ts"() {
    "use strict";
    init_connection_keys();
    init_properties();
    init_text();
  }
});

// src/shared/formats/escape-xml.ts
function escapeXml(text3) {
  return text3.replace(/[&<>"']|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}
var NAMED;
var init_escape_xml = __esm({
  "src/shared/formats/escape-xml.ts"() {
    "use strict";
    NAMED = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
  }
});

// src/integrations/files/filter-yaml.ts
function staysPlain(value) {
  if (/^(true|false|0|[1-9]\d{0,14})$/.test(value)) return true;
  return /^[A-Za-z/][\w./:@=;?&+-]*$/.test(value) && !/:$|^(y|n|yes|no|on|off|null|true|false)$/i.test(value);
}
function jsonString(value) {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function filterYaml(text3, replaceTokens2) {
  let mark = "dbMatrixToken";
  while (text3.includes(mark)) mark += "X";
  const found = [];
  const marked = replaceTokens2((value, token) => `${mark}${found.push({ value, token }) - 1}_`);
  const fill = (part, pick) => part.replace(new RegExp(`${mark}(\\d+)_`, "g"), (word, index) => {
    const each = found[Number(index)];
    return each ? pick(each) : word;
  });
  let [result, from] = ["", 0];
  for (const document of parseAllDocuments(marked, { schema: "failsafe", uniqueKeys: false, logLevel: "silent" })) {
    visit(document, {
      Scalar(_, { value, range: range2, type }) {
        if (!range2 || !String(value).includes(mark)) return;
        const filled = fill(String(value), (each) => each.value);
        const written = type === "PLAIN" && staysPlain(filled) ? filled : jsonString(filled);
        result += fill(marked.slice(from, range2[0]), ({ token }) => token) + written + (/(\r\n|\n)$/.exec(marked.slice(range2[0], range2[1]))?.[0] ?? "");
        from = range2[1];
      }
    });
  }
  return result + fill(marked.slice(from), ({ token }) => token);
}
var init_filter_yaml = __esm({
  "src/integrations/files/filter-yaml.ts"() {
    "use strict";
    init_browser();
  }
});

// src/integrations/files/filter.ts
function replaceTokens(text3, values, write) {
  let [result, from] = ["", 0];
  for (const match3 of text3.matchAll(TOKEN)) {
    const value = values.get(match3[1] ?? match3[2] ?? "");
    if (value === void 0 || match3.index < from) continue;
    const token = match3[1] ? `${match3[0]}@` : match3[0];
    result += text3.slice(from, match3.index) + write(value, token);
    from = match3.index + token.length;
  }
  return result + text3.slice(from);
}
function filterXml(text3, values) {
  const inSection = (value) => escapeXml(value) === value && !value.includes("]") ? value : `]]>${escapeXml(value)}<![CDATA[`;
  return text3.split(/(<!\[CDATA\[[\s\S]*?\]\]>|<!--[\s\S]*?-->)/).map(
    (part) => part.startsWith("<!--") ? part : replaceTokens(part, values, part.startsWith("<![CDATA[") ? inSection : escapeXml)
  ).join("");
}
function filterText(text3, name3, values) {
  const format = import_node_path38.default.extname(name3.replace(/\.(template|tmpl|tpl|in|dist)$/i, "")).toLowerCase();
  if (format === ".xml" || text3.startsWith("<?xml")) return filterXml(text3, values);
  if (format === ".properties") return replaceTokens(text3, values, escapePropertyValue);
  if (format === ".json") return replaceTokens(text3, values, (value) => jsonString(value).slice(1, -1));
  if (format === ".yml" || format === ".yaml") return filterYaml(text3, (write) => replaceTokens(text3, values, write));
  return replaceTokens(text3, values, (value) => value);
}
function filter2(bytes, name3, values) {
  const decoded = decodeText(bytes);
  if (BINARY.test(decoded.text) || /^%PDF-/.test(decoded.text)) return bytes;
  const text3 = filterText(decoded.text, name3, values);
  const fits = decoded.encoding !== "latin1" || !/[\u0100-\uffff]/.test(text3);
  return text3 === decoded.text ? bytes : encodeText({ ...decoded, text: text3, ...!fits && { encoding: "utf-8" } });
}
var import_node_path38, TOKEN, BINARY;
var init_filter = __esm({
  "src/integrations/files/filter.ts"() {
    "use strict";
    import_node_path38 = __toESM(require("node:path"), 1);
    init_escape_xml();
    init_properties();
    init_text();
    init_filter_yaml();
    TOKEN = /@([^@\s{}]+)(?=@)|\$\{([^${}\s]+)\}/g;
    BINARY = /[\0-\x08\x0e-\x1a]/;
  }
});

// src/integrations/files/project-files.ts
var project_files_exports = {};
__export(project_files_exports, {
  writeProjectFiles: () => writeProjectFiles
});
async function copiesOf({ from, to }) {
  if (!kindOf(from)) {
    throw new UsageError("filter-copy: this file or directory does not exist.", {
      file: from,
      remedy: "Correct its path."
    });
  }
  if (kindOf(from) === "file") {
    const isIntoDirectory = kindOf(to) === "directory" || to.endsWith(import_node_path39.default.sep);
    return [{ from, to: isIntoDirectory ? import_node_path39.default.join(to, import_node_path39.default.basename(from)) : to }];
  }
  const targetIsInSource = isInside(from, to) && !isInside(to, from);
  const files = (await glob(from, ["**"])).filter((file) => !(targetIsInSource && isInside(to, file)));
  return files.map((file) => ({ from: file, to: import_node_path39.default.join(to, import_node_path39.default.relative(from, file)) }));
}
async function augmentFile(file, staged2, context) {
  if (kindOf(file) === "directory") {
    throw new UsageError("augment: this is a directory.", { file, remedy: "Name a properties file." });
  }
  await context.claim(await realFile(file));
  const original = await ifPresent((0, import_promises18.readFile)(file)) ?? Buffer.alloc(0);
  await overwrite(file, augment(original, staged2.properties, file), context);
}
async function copyFiles(copy, change, staged2, context) {
  for (const { from, to } of await copiesOf(copy)) {
    if (from === staged2.outputs["properties-file"]) {
      await augmentFile(to, staged2, context);
      continue;
    }
    await context.claim(await realFile(to));
    const nameWithFormat = import_node_path39.default.extname(to) ? to : from;
    await overwrite(to, change(await (0, import_promises18.readFile)(from), nameWithFormat), context, { mode: (await (0, import_promises18.stat)(from)).mode });
  }
}
async function writeProjectFiles(staged2, settings, context) {
  const values = new Map(Object.entries(staged2.outputs).map(([name3, value]) => [`db.${name3}`, value]));
  for (const [key2, value] of Object.entries(staged2.properties)) values.set(key2, value);
  if (settings.resourcesTo) {
    await copyFiles(
      { from: staged2.outputs["resources-dir"], to: settings.resourcesTo },
      (bytes) => bytes,
      staged2,
      context
    );
  }
  for (const copy of settings.filterCopy)
    await copyFiles(copy, (bytes, name3) => filter2(bytes, name3, values), staged2, context);
  for (const file of settings.augment) await augmentFile(file, staged2, context);
}
var import_promises18, import_node_path39;
var init_project_files = __esm({
  "src/integrations/files/project-files.ts"() {
    "use strict";
    import_promises18 = require("node:fs/promises");
    import_node_path39 = __toESM(require("node:path"), 1);
    init_errors();
    init_files();
    init_glob2();
    init_augment();
    init_filter();
    init_overwrite();
  }
});

// src/artifacts/fetcher.ts
function isTransient(error2) {
  if (error2 instanceof HttpFault) return [0, 408, 429].includes(error2.status) || error2.status >= 500;
  return !/^(ENOTFOUND|ENOSPC|EACCES|EROFS)$|CERT|SIGNATURE/.test(codeOf(error2) ?? "");
}
async function openFile(url) {
  const handle = await ifPresent((0, import_promises20.open)((0, import_node_url3.fileURLToPath)(url)));
  if (!handle) throw new HttpFault("no such file", 404);
  return handle.createReadStream();
}
async function firstOf(remotes, refusals, ask2) {
  for (const remote of remotes) {
    try {
      return await ask2(remote);
    } catch (error2) {
      if (!(error2 instanceof Refusal)) throw error2;
      refusals.push(error2);
    }
  }
  return void 0;
}
function remedyFor(refusals) {
  if (refusals.every(({ missing }) => missing))
    return 'Check the coordinate, or add its repository to the profile or to the "repositories" input.';
  if (refusals.some(({ message }) => /self.signed certificate|unable to (get|verify).* certificate/.test(message)))
    return "Node does not use the JDK's trust store. Set NODE_EXTRA_CA_CERTS to a PEM file with your own authority's certificate.";
  return 'Check the network, proxy and credentials, or name a mirror in the "repositories" input.';
}
function unavailable(coordinate, refusals) {
  if (refusals.length === 0) {
    return new Failure(`No Maven repository is known to fetch ${coordinate} from.`, {
      remedy: 'Name one in the "repositories" input (--repositories), or install Maven or Gradle, which say where Central is.'
    });
  }
  return new Failure(
    `${coordinate} could not be fetched:
${refusals.map(({ message }) => `  ${message}`).join("\n")}`,
    { remedy: remedyFor(refusals) }
  );
}
var import_promises20, import_node_url3, ATTEMPTS, FIRST_DELAY, LONGEST_DELAY, Refusal, Fetcher;
var init_fetcher = __esm({
  "src/artifacts/fetcher.ts"() {
    "use strict";
    import_promises20 = require("node:fs/promises");
    import_node_url3 = require("node:url");
    init_errors();
    init_files();
    init_retry();
    init_client();
    ATTEMPTS = 4;
    FIRST_DELAY = 250;
    LONGEST_DELAY = 6e4;
    Refusal = class extends Error {
      /** The repository works, and does not have the file. */
      missing;
      constructor(url, answer, missing) {
        super(`${url}: ${answer}`);
        this.missing = missing;
      }
    };
    Fetcher = class {
      #http;
      #log;
      #signal;
      /** The repositories that never answered, which are not waited for again. */
      #unreachable = /* @__PURE__ */ new Map();
      constructor(http2, log, signal) {
        this.#http = http2;
        this.#log = log;
        this.#signal = signal;
      }
      /** Hands the file to `consume`, again if that throws. Throws a `Refusal` once the repository is given up. */
      async fetch(remote, file, consume) {
        const url = `${remote.url}/${file}`;
        const earlierAnswer = this.#unreachable.get(remote.url);
        if (earlierAnswer) throw new Refusal(url, earlierAnswer, false);
        const onDisk = url.startsWith("file:");
        let hasAnswered = onDisk;
        const pauseAfter = (error2, attempt) => {
          if (error2 instanceof Failure || error2 instanceof Refusal) throw error2;
          const fault = error2 instanceof HttpFault ? error2 : void 0;
          const wasReset = codeOf(error2) === "ECONNRESET";
          let answer = wasReset ? "the connection was reset" : messageOf(error2);
          const delay = fault?.retryAfter ?? FIRST_DELAY * 2 ** (attempt - 1);
          if (!onDisk && attempt < ATTEMPTS && delay <= LONGEST_DELAY && isTransient(error2)) {
            this.#log.info(`${url}: ${answer}; trying again in ${delay / 1e3} s`);
            return delay;
          }
          if (!fault && !hasAnswered && !wasReset) this.#unreachable.set(remote.url, answer);
          if (delay > LONGEST_DELAY) answer += `, retry after ${Math.round(delay / 1e3)} s`;
          if (attempt > 1) answer += ` (${attempt} tries)`;
          throw new Refusal(url, answer, fault?.status === 404 || fault?.status === 410);
        };
        return retry({ signal: this.#signal, pauseAfter }, async () => {
          if (onDisk) return consume(await openFile(url));
          hasAnswered = false;
          const body = await this.#http.get(url, { scope: `${remote.url}/`, headers: remote.headers });
          hasAnswered = true;
          try {
            return await consume(body, Number(body.headers["content-length"]) || void 0);
          } finally {
            if (!body.complete) body.destroy();
          }
        });
      }
    };
  }
});

// src/artifacts/checksums.ts
function parse3(text3, algorithm) {
  const value = new RegExp(`\\b[\\da-f]{${LENGTHS[algorithm]}}\\b`).exec(text3.toLowerCase())?.[0];
  return value ? { algorithm, value } : void 0;
}
async function publishedChecksum(fetcher, remote, file) {
  for (const algorithm of Object.keys(LENGTHS)) {
    try {
      const text3 = (await fetcher.fetch(remote, `${file}.${algorithm}`, (body) => readBody(body, 64 * 1024))).toString();
      const checksum = parse3(text3, algorithm);
      if (checksum) return checksum;
      throw new Refusal(`${remote.url}/${file}.${algorithm}`, "text that is no checksum", false);
    } catch (error2) {
      if (!(error2 instanceof Refusal && error2.missing)) throw error2;
    }
  }
  return void 0;
}
async function isIntact(file, checksum) {
  const expected = checksum ?? parse3(await ifPresent((0, import_promises21.readFile)(`${file}.sha1`, "latin1")) ?? "", "sha1");
  return !!expected && await ifPresent(hashFile(file, expected.algorithm)) === expected.value;
}
var import_promises21, LENGTHS;
var init_checksums = __esm({
  "src/artifacts/checksums.ts"() {
    "use strict";
    import_promises21 = require("node:fs/promises");
    init_digest();
    init_files();
    init_fetcher();
    init_client();
    LENGTHS = { sha1: 40, sha256: 64, sha512: 128, md5: 32 };
  }
});

// src/artifacts/jar-file.ts
async function jarFault(file) {
  const handle = await (0, import_promises22.open)(file);
  try {
    const { size } = await handle.stat();
    const length = Math.min(size, LONGEST_TRAILER);
    const tail = await handle.read(Buffer.alloc(length), 0, length, size - length);
    if (tail.buffer.includes(END_OF_ARCHIVE)) return void 0;
    const head = await handle.read(Buffer.alloc(512), 0, 512, 0);
    return /^\s*</.test(head.buffer.toString()) ? "an HTML page in place of the jar" : "a file that is not a whole jar";
  } finally {
    await handle.close();
  }
}
async function publish(target, write) {
  const directory = import_node_path41.default.dirname(target);
  await (0, import_promises22.mkdir)(directory, { recursive: true });
  for (const name3 of (await (0, import_promises22.readdir)(directory)).filter((entry) => entry.endsWith(".part"))) {
    const left = await ifPresent((0, import_promises22.stat)(import_node_path41.default.join(directory, name3)));
    if (left && Date.now() - left.mtimeMs > ABANDONED_AFTER) await (0, import_promises22.rm)(import_node_path41.default.join(directory, name3), { force: true });
  }
  const partial = import_node_path41.default.join(directory, `${(0, import_node_crypto9.randomUUID)()}.part`);
  try {
    await write(partial);
    await (0, import_promises22.rename)(partial, target);
  } finally {
    await (0, import_promises22.rm)(partial, { force: true });
  }
}
var import_node_crypto9, import_promises22, import_node_path41, END_OF_ARCHIVE, LONGEST_TRAILER, ABANDONED_AFTER;
var init_jar_file = __esm({
  "src/artifacts/jar-file.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
    import_promises22 = require("node:fs/promises");
    import_node_path41 = __toESM(require("node:path"), 1);
    init_files();
    END_OF_ARCHIVE = Buffer.from("PK", "latin1");
    LONGEST_TRAILER = 22 + 65535;
    ABANDONED_AFTER = 60 * 60 * 1e3;
  }
});

// src/artifacts/layout.ts
function checked(dependency, parts) {
  if (parts.every(isSafeSegment)) return parts;
  throw new Failure(`${JSON.stringify(formatDependency(dependency))} is not a usable Maven coordinate.`, {
    remedy: 'Each part must be set, and hold only letters, digits and "._+-". If a POM names it, use another version of the driver.'
  });
}
function artifactDirectory(dependency) {
  return checked(dependency, [...dependency.group.split("."), dependency.artifact]).join("/");
}
function versionDirectory(dependency) {
  const [version] = checked(dependency, [dependency.version.replace(/-\d{8}\.\d{6}-\d+$/, "-SNAPSHOT")]);
  return `${artifactDirectory(dependency)}/${version}`;
}
function artifactPath(dependency, fileVersion = dependency.version) {
  const { artifact, classifier, extension = "jar" } = dependency;
  const name3 = checked(dependency, [`${[artifact, fileVersion, classifier].filter(Boolean).join("-")}.${extension}`]);
  return `${versionDirectory(dependency)}/${name3}`;
}
var init_layout = __esm({
  "src/artifacts/layout.ts"() {
    "use strict";
    init_errors();
    init_coordinates();
  }
});

// src/artifacts/maven/versions.ts
function itemsOf(version) {
  const items = [];
  for (const [, digits, word = "", digitFollows] of version.toLowerCase().matchAll(/(\d+)|([^\d._-]+)(?=(\d)?)/g)) {
    while (!digits && items.length > 1 && items.at(-1) === 0n) items.pop();
    const known = (table) => Object.hasOwn(table, word) ? table[word] : void 0;
    items.push(digits ? BigInt(digits) : (digitFollows && known(SHORT)) ?? known(ALIASES) ?? word);
  }
  return items;
}
function compareItems(a, b) {
  const left = a ?? (typeof b === "bigint" ? 0n : "");
  const right = b ?? (typeof a === "bigint" ? 0n : "");
  if (typeof left !== typeof right) return typeof left === "bigint" ? 1 : -1;
  const rank = (item) => typeof item === "string" && QUALIFIERS.includes(item) ? QUALIFIERS.indexOf(item) : QUALIFIERS.length;
  return rank(left) - rank(right) || (left < right ? -1 : Number(left > right));
}
function compareVersions(a, b) {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const order = compareItems(left[index], right[index]);
    if (order !== 0) return order;
  }
  return 0;
}
function isRange(version) {
  return /^[[(\]]/.test(version);
}
function isSnapshot(version) {
  return version.endsWith("-SNAPSHOT");
}
function isDynamic(version) {
  return isRange(version) || /\+$|^(latest\.(release|integration)|LATEST|RELEASE)$/.test(version);
}
function inRange(version, range2) {
  const intervals = range2.replace(/\s/g, "").matchAll(/([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([[)\]])/g);
  return [...intervals].some(([, open5, low = "", high = low, close]) => {
    const above = low === "" || compareVersions(version, low) >= (open5 === "[" ? 0 : 1);
    return above && (high === "" || compareVersions(high, version) >= (close === "]" ? 0 : 1));
  });
}
function satisfies(version, wanted) {
  if (isSnapshot(version) && !/SNAPSHOT|^latest\.integration$|^LATEST$/.test(wanted)) return false;
  if (isRange(wanted)) return inRange(version, wanted);
  return !wanted.endsWith("+") || version.startsWith(wanted.slice(0, -1));
}
var QUALIFIERS, ALIASES, SHORT;
var init_versions = __esm({
  "src/artifacts/maven/versions.ts"() {
    "use strict";
    QUALIFIERS = ["alpha", "beta", "milestone", "rc", "snapshot", "", "sp"];
    ALIASES = { cr: "rc", ga: "", final: "", release: "" };
    SHORT = { a: "alpha", b: "beta", m: "milestone" };
  }
});

// node_modules/xmlchars/xml/1.0/ed5.js
var require_ed5 = __commonJS({
  "node_modules/xmlchars/xml/1.0/ed5.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.CHAR = "	\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}";
    exports2.S = " 	\r\n";
    exports2.NAME_START_CHAR = ":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
    exports2.NAME_CHAR = "-" + exports2.NAME_START_CHAR + ".0-9\xB7\u0300-\u036F\u203F-\u2040";
    exports2.CHAR_RE = new RegExp("^[" + exports2.CHAR + "]$", "u");
    exports2.S_RE = new RegExp("^[" + exports2.S + "]+$", "u");
    exports2.NAME_START_CHAR_RE = new RegExp("^[" + exports2.NAME_START_CHAR + "]$", "u");
    exports2.NAME_CHAR_RE = new RegExp("^[" + exports2.NAME_CHAR + "]$", "u");
    exports2.NAME_RE = new RegExp("^[" + exports2.NAME_START_CHAR + "][" + exports2.NAME_CHAR + "]*$", "u");
    exports2.NMTOKEN_RE = new RegExp("^[" + exports2.NAME_CHAR + "]+$", "u");
    var TAB = 9;
    var NL = 10;
    var CR = 13;
    var SPACE = 32;
    exports2.S_LIST = [SPACE, NL, CR, TAB];
    function isChar(c) {
      return c >= SPACE && c <= 55295 || c === NL || c === CR || c === TAB || c >= 57344 && c <= 65533 || c >= 65536 && c <= 1114111;
    }
    exports2.isChar = isChar;
    function isS(c) {
      return c === SPACE || c === NL || c === CR || c === TAB;
    }
    exports2.isS = isS;
    function isNameStartChar(c) {
      return c >= 65 && c <= 90 || c >= 97 && c <= 122 || c === 58 || c === 95 || c === 8204 || c === 8205 || c >= 192 && c <= 214 || c >= 216 && c <= 246 || c >= 248 && c <= 767 || c >= 880 && c <= 893 || c >= 895 && c <= 8191 || c >= 8304 && c <= 8591 || c >= 11264 && c <= 12271 || c >= 12289 && c <= 55295 || c >= 63744 && c <= 64975 || c >= 65008 && c <= 65533 || c >= 65536 && c <= 983039;
    }
    exports2.isNameStartChar = isNameStartChar;
    function isNameChar(c) {
      return isNameStartChar(c) || c >= 48 && c <= 57 || c === 45 || c === 46 || c === 183 || c >= 768 && c <= 879 || c >= 8255 && c <= 8256;
    }
    exports2.isNameChar = isNameChar;
  }
});

// node_modules/xmlchars/xml/1.1/ed2.js
var require_ed2 = __commonJS({
  "node_modules/xmlchars/xml/1.1/ed2.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.CHAR = "-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}";
    exports2.RESTRICTED_CHAR = "-\b\v\f-\x7F-\x84\x86-\x9F";
    exports2.S = " 	\r\n";
    exports2.NAME_START_CHAR = ":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
    exports2.NAME_CHAR = "-" + exports2.NAME_START_CHAR + ".0-9\xB7\u0300-\u036F\u203F-\u2040";
    exports2.CHAR_RE = new RegExp("^[" + exports2.CHAR + "]$", "u");
    exports2.RESTRICTED_CHAR_RE = new RegExp("^[" + exports2.RESTRICTED_CHAR + "]$", "u");
    exports2.S_RE = new RegExp("^[" + exports2.S + "]+$", "u");
    exports2.NAME_START_CHAR_RE = new RegExp("^[" + exports2.NAME_START_CHAR + "]$", "u");
    exports2.NAME_CHAR_RE = new RegExp("^[" + exports2.NAME_CHAR + "]$", "u");
    exports2.NAME_RE = new RegExp("^[" + exports2.NAME_START_CHAR + "][" + exports2.NAME_CHAR + "]*$", "u");
    exports2.NMTOKEN_RE = new RegExp("^[" + exports2.NAME_CHAR + "]+$", "u");
    var TAB = 9;
    var NL = 10;
    var CR = 13;
    var SPACE = 32;
    exports2.S_LIST = [SPACE, NL, CR, TAB];
    function isChar(c) {
      return c >= 1 && c <= 55295 || c >= 57344 && c <= 65533 || c >= 65536 && c <= 1114111;
    }
    exports2.isChar = isChar;
    function isRestrictedChar(c) {
      return c >= 1 && c <= 8 || c === 11 || c === 12 || c >= 14 && c <= 31 || c >= 127 && c <= 132 || c >= 134 && c <= 159;
    }
    exports2.isRestrictedChar = isRestrictedChar;
    function isCharAndNotRestricted(c) {
      return c === 9 || c === 10 || c === 13 || c > 31 && c < 127 || c === 133 || c > 159 && c <= 55295 || c >= 57344 && c <= 65533 || c >= 65536 && c <= 1114111;
    }
    exports2.isCharAndNotRestricted = isCharAndNotRestricted;
    function isS(c) {
      return c === SPACE || c === NL || c === CR || c === TAB;
    }
    exports2.isS = isS;
    function isNameStartChar(c) {
      return c >= 65 && c <= 90 || c >= 97 && c <= 122 || c === 58 || c === 95 || c === 8204 || c === 8205 || c >= 192 && c <= 214 || c >= 216 && c <= 246 || c >= 248 && c <= 767 || c >= 880 && c <= 893 || c >= 895 && c <= 8191 || c >= 8304 && c <= 8591 || c >= 11264 && c <= 12271 || c >= 12289 && c <= 55295 || c >= 63744 && c <= 64975 || c >= 65008 && c <= 65533 || c >= 65536 && c <= 983039;
    }
    exports2.isNameStartChar = isNameStartChar;
    function isNameChar(c) {
      return isNameStartChar(c) || c >= 48 && c <= 57 || c === 45 || c === 46 || c === 183 || c >= 768 && c <= 879 || c >= 8255 && c <= 8256;
    }
    exports2.isNameChar = isNameChar;
  }
});

// node_modules/xmlchars/xmlns/1.0/ed3.js
var require_ed3 = __commonJS({
  "node_modules/xmlchars/xmlns/1.0/ed3.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.NC_NAME_START_CHAR = "A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
    exports2.NC_NAME_CHAR = "-" + exports2.NC_NAME_START_CHAR + ".0-9\xB7\u0300-\u036F\u203F-\u2040";
    exports2.NC_NAME_START_CHAR_RE = new RegExp("^[" + exports2.NC_NAME_START_CHAR + "]$", "u");
    exports2.NC_NAME_CHAR_RE = new RegExp("^[" + exports2.NC_NAME_CHAR + "]$", "u");
    exports2.NC_NAME_RE = new RegExp("^[" + exports2.NC_NAME_START_CHAR + "][" + exports2.NC_NAME_CHAR + "]*$", "u");
    function isNCNameStartChar(c) {
      return c >= 65 && c <= 90 || c === 95 || c >= 97 && c <= 122 || c >= 192 && c <= 214 || c >= 216 && c <= 246 || c >= 248 && c <= 767 || c >= 880 && c <= 893 || c >= 895 && c <= 8191 || c >= 8204 && c <= 8205 || c >= 8304 && c <= 8591 || c >= 11264 && c <= 12271 || c >= 12289 && c <= 55295 || c >= 63744 && c <= 64975 || c >= 65008 && c <= 65533 || c >= 65536 && c <= 983039;
    }
    exports2.isNCNameStartChar = isNCNameStartChar;
    function isNCNameChar(c) {
      return isNCNameStartChar(c) || (c === 45 || c === 46 || c >= 48 && c <= 57 || c === 183 || c >= 768 && c <= 879 || c >= 8255 && c <= 8256);
    }
    exports2.isNCNameChar = isNCNameChar;
  }
});

// node_modules/saxes/saxes.js
var require_saxes = __commonJS({
  "node_modules/saxes/saxes.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.SaxesParser = exports2.EVENTS = void 0;
    var ed5 = require_ed5();
    var ed2 = require_ed2();
    var NSed3 = require_ed3();
    var isS = ed5.isS;
    var isChar10 = ed5.isChar;
    var isNameStartChar = ed5.isNameStartChar;
    var isNameChar = ed5.isNameChar;
    var S_LIST = ed5.S_LIST;
    var NAME_RE = ed5.NAME_RE;
    var isChar11 = ed2.isChar;
    var isNCNameStartChar = NSed3.isNCNameStartChar;
    var isNCNameChar = NSed3.isNCNameChar;
    var NC_NAME_RE = NSed3.NC_NAME_RE;
    var XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
    var XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
    var rootNS = {
      // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment
      __proto__: null,
      xml: XML_NAMESPACE,
      xmlns: XMLNS_NAMESPACE
    };
    var XML_ENTITIES = {
      // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment
      __proto__: null,
      amp: "&",
      gt: ">",
      lt: "<",
      quot: '"',
      apos: "'"
    };
    var EOC = -1;
    var NL_LIKE = -2;
    var S_BEGIN = 0;
    var S_BEGIN_WHITESPACE = 1;
    var S_DOCTYPE = 2;
    var S_DOCTYPE_QUOTE = 3;
    var S_DTD = 4;
    var S_DTD_QUOTED = 5;
    var S_DTD_OPEN_WAKA = 6;
    var S_DTD_OPEN_WAKA_BANG = 7;
    var S_DTD_COMMENT = 8;
    var S_DTD_COMMENT_ENDING = 9;
    var S_DTD_COMMENT_ENDED = 10;
    var S_DTD_PI = 11;
    var S_DTD_PI_ENDING = 12;
    var S_TEXT = 13;
    var S_ENTITY = 14;
    var S_OPEN_WAKA = 15;
    var S_OPEN_WAKA_BANG = 16;
    var S_COMMENT = 17;
    var S_COMMENT_ENDING = 18;
    var S_COMMENT_ENDED = 19;
    var S_CDATA = 20;
    var S_CDATA_ENDING = 21;
    var S_CDATA_ENDING_2 = 22;
    var S_PI_FIRST_CHAR = 23;
    var S_PI_REST = 24;
    var S_PI_BODY = 25;
    var S_PI_ENDING = 26;
    var S_XML_DECL_NAME_START = 27;
    var S_XML_DECL_NAME = 28;
    var S_XML_DECL_EQ = 29;
    var S_XML_DECL_VALUE_START = 30;
    var S_XML_DECL_VALUE = 31;
    var S_XML_DECL_SEPARATOR = 32;
    var S_XML_DECL_ENDING = 33;
    var S_OPEN_TAG = 34;
    var S_OPEN_TAG_SLASH = 35;
    var S_ATTRIB = 36;
    var S_ATTRIB_NAME = 37;
    var S_ATTRIB_NAME_SAW_WHITE = 38;
    var S_ATTRIB_VALUE = 39;
    var S_ATTRIB_VALUE_QUOTED = 40;
    var S_ATTRIB_VALUE_CLOSED = 41;
    var S_ATTRIB_VALUE_UNQUOTED = 42;
    var S_CLOSE_TAG = 43;
    var S_CLOSE_TAG_SAW_WHITE = 44;
    var TAB = 9;
    var NL = 10;
    var CR = 13;
    var SPACE = 32;
    var BANG = 33;
    var DQUOTE = 34;
    var AMP = 38;
    var SQUOTE = 39;
    var MINUS = 45;
    var FORWARD_SLASH = 47;
    var SEMICOLON = 59;
    var LESS = 60;
    var EQUAL = 61;
    var GREATER = 62;
    var QUESTION = 63;
    var OPEN_BRACKET = 91;
    var CLOSE_BRACKET = 93;
    var NEL = 133;
    var LS = 8232;
    var isQuote = (c) => c === DQUOTE || c === SQUOTE;
    var QUOTES = [DQUOTE, SQUOTE];
    var DOCTYPE_TERMINATOR = [...QUOTES, OPEN_BRACKET, GREATER];
    var DTD_TERMINATOR = [...QUOTES, LESS, CLOSE_BRACKET];
    var XML_DECL_NAME_TERMINATOR = [EQUAL, QUESTION, ...S_LIST];
    var ATTRIB_VALUE_UNQUOTED_TERMINATOR = [...S_LIST, GREATER, AMP, LESS];
    function nsPairCheck(parser, prefix, uri) {
      switch (prefix) {
        case "xml":
          if (uri !== XML_NAMESPACE) {
            parser.fail(`xml prefix must be bound to ${XML_NAMESPACE}.`);
          }
          break;
        case "xmlns":
          if (uri !== XMLNS_NAMESPACE) {
            parser.fail(`xmlns prefix must be bound to ${XMLNS_NAMESPACE}.`);
          }
          break;
        default:
      }
      switch (uri) {
        case XMLNS_NAMESPACE:
          parser.fail(prefix === "" ? `the default namespace may not be set to ${uri}.` : `may not assign a prefix (even "xmlns") to the URI ${XMLNS_NAMESPACE}.`);
          break;
        case XML_NAMESPACE:
          switch (prefix) {
            case "xml":
              break;
            case "":
              parser.fail(`the default namespace may not be set to ${uri}.`);
              break;
            default:
              parser.fail("may not assign the xml namespace to another prefix.");
          }
          break;
        default:
      }
    }
    function nsMappingCheck(parser, mapping) {
      for (const local of Object.keys(mapping)) {
        nsPairCheck(parser, local, mapping[local]);
      }
    }
    var isNCName = (name3) => NC_NAME_RE.test(name3);
    var isName = (name3) => NAME_RE.test(name3);
    var FORBIDDEN_START = 0;
    var FORBIDDEN_BRACKET = 1;
    var FORBIDDEN_BRACKET_BRACKET = 2;
    exports2.EVENTS = [
      "xmldecl",
      "text",
      "processinginstruction",
      "doctype",
      "comment",
      "opentagstart",
      "attribute",
      "opentag",
      "closetag",
      "cdata",
      "error",
      "end",
      "ready"
    ];
    var EVENT_NAME_TO_HANDLER_NAME = {
      xmldecl: "xmldeclHandler",
      text: "textHandler",
      processinginstruction: "piHandler",
      doctype: "doctypeHandler",
      comment: "commentHandler",
      opentagstart: "openTagStartHandler",
      attribute: "attributeHandler",
      opentag: "openTagHandler",
      closetag: "closeTagHandler",
      cdata: "cdataHandler",
      error: "errorHandler",
      end: "endHandler",
      ready: "readyHandler"
    };
    var SaxesParser2 = class {
      /**
       * @param opt The parser options.
       */
      constructor(opt) {
        this.opt = opt !== null && opt !== void 0 ? opt : {};
        this.fragmentOpt = !!this.opt.fragment;
        const xmlnsOpt = this.xmlnsOpt = !!this.opt.xmlns;
        this.trackPosition = this.opt.position !== false;
        this.fileName = this.opt.fileName;
        if (xmlnsOpt) {
          this.nameStartCheck = isNCNameStartChar;
          this.nameCheck = isNCNameChar;
          this.isName = isNCName;
          this.processAttribs = this.processAttribsNS;
          this.pushAttrib = this.pushAttribNS;
          this.ns = Object.assign({ __proto__: null }, rootNS);
          const additional = this.opt.additionalNamespaces;
          if (additional != null) {
            nsMappingCheck(this, additional);
            Object.assign(this.ns, additional);
          }
        } else {
          this.nameStartCheck = isNameStartChar;
          this.nameCheck = isNameChar;
          this.isName = isName;
          this.processAttribs = this.processAttribsPlain;
          this.pushAttrib = this.pushAttribPlain;
        }
        this.stateTable = [
          /* eslint-disable @typescript-eslint/unbound-method */
          this.sBegin,
          this.sBeginWhitespace,
          this.sDoctype,
          this.sDoctypeQuote,
          this.sDTD,
          this.sDTDQuoted,
          this.sDTDOpenWaka,
          this.sDTDOpenWakaBang,
          this.sDTDComment,
          this.sDTDCommentEnding,
          this.sDTDCommentEnded,
          this.sDTDPI,
          this.sDTDPIEnding,
          this.sText,
          this.sEntity,
          this.sOpenWaka,
          this.sOpenWakaBang,
          this.sComment,
          this.sCommentEnding,
          this.sCommentEnded,
          this.sCData,
          this.sCDataEnding,
          this.sCDataEnding2,
          this.sPIFirstChar,
          this.sPIRest,
          this.sPIBody,
          this.sPIEnding,
          this.sXMLDeclNameStart,
          this.sXMLDeclName,
          this.sXMLDeclEq,
          this.sXMLDeclValueStart,
          this.sXMLDeclValue,
          this.sXMLDeclSeparator,
          this.sXMLDeclEnding,
          this.sOpenTag,
          this.sOpenTagSlash,
          this.sAttrib,
          this.sAttribName,
          this.sAttribNameSawWhite,
          this.sAttribValue,
          this.sAttribValueQuoted,
          this.sAttribValueClosed,
          this.sAttribValueUnquoted,
          this.sCloseTag,
          this.sCloseTagSawWhite
          /* eslint-enable @typescript-eslint/unbound-method */
        ];
        this._init();
      }
      /**
       * Indicates whether or not the parser is closed. If ``true``, wait for
       * the ``ready`` event to write again.
       */
      get closed() {
        return this._closed;
      }
      _init() {
        var _a3;
        this.openWakaBang = "";
        this.text = "";
        this.name = "";
        this.piTarget = "";
        this.entity = "";
        this.q = null;
        this.tags = [];
        this.tag = null;
        this.topNS = null;
        this.chunk = "";
        this.chunkPosition = 0;
        this.i = 0;
        this.prevI = 0;
        this.carriedFromPrevious = void 0;
        this.forbiddenState = FORBIDDEN_START;
        this.attribList = [];
        const { fragmentOpt } = this;
        this.state = fragmentOpt ? S_TEXT : S_BEGIN;
        this.reportedTextBeforeRoot = this.reportedTextAfterRoot = this.closedRoot = this.sawRoot = fragmentOpt;
        this.xmlDeclPossible = !fragmentOpt;
        this.xmlDeclExpects = ["version"];
        this.entityReturnState = void 0;
        let { defaultXMLVersion } = this.opt;
        if (defaultXMLVersion === void 0) {
          if (this.opt.forceXMLVersion === true) {
            throw new Error("forceXMLVersion set but defaultXMLVersion is not set");
          }
          defaultXMLVersion = "1.0";
        }
        this.setXMLVersion(defaultXMLVersion);
        this.positionAtNewLine = 0;
        this.doctype = false;
        this._closed = false;
        this.xmlDecl = {
          version: void 0,
          encoding: void 0,
          standalone: void 0
        };
        this.line = 1;
        this.column = 0;
        this.ENTITIES = Object.create(XML_ENTITIES);
        (_a3 = this.readyHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this);
      }
      /**
       * The stream position the parser is currently looking at. This field is
       * zero-based.
       *
       * This field is not based on counting Unicode characters but is to be
       * interpreted as a plain index into a JavaScript string.
       */
      get position() {
        return this.chunkPosition + this.i;
      }
      /**
       * The column number of the next character to be read by the parser.  *
       * This field is zero-based. (The first column in a line is 0.)
       *
       * This field reports the index at which the next character would be in the
       * line if the line were represented as a JavaScript string.  Note that this
       * *can* be different to a count based on the number of *Unicode characters*
       * due to how JavaScript handles astral plane characters.
       *
       * See [[column]] for a number that corresponds to a count of Unicode
       * characters.
       */
      get columnIndex() {
        return this.position - this.positionAtNewLine;
      }
      /**
       * Set an event listener on an event. The parser supports one handler per
       * event type. If you try to set an event handler over an existing handler,
       * the old handler is silently overwritten.
       *
       * @param name The event to listen to.
       *
       * @param handler The handler to set.
       */
      on(name3, handler) {
        this[EVENT_NAME_TO_HANDLER_NAME[name3]] = handler;
      }
      /**
       * Unset an event handler.
       *
       * @parma name The event to stop listening to.
       */
      off(name3) {
        this[EVENT_NAME_TO_HANDLER_NAME[name3]] = void 0;
      }
      /**
       * Make an error object. The error object will have a message that contains
       * the ``fileName`` option passed at the creation of the parser. If position
       * tracking was turned on, it will also have line and column number
       * information.
       *
       * @param message The message describing the error to report.
       *
       * @returns An error object with a properly formatted message.
       */
      makeError(message) {
        var _a3;
        let msg = (_a3 = this.fileName) !== null && _a3 !== void 0 ? _a3 : "";
        if (this.trackPosition) {
          if (msg.length > 0) {
            msg += ":";
          }
          msg += `${this.line}:${this.column}`;
        }
        if (msg.length > 0) {
          msg += ": ";
        }
        return new Error(msg + message);
      }
      /**
       * Report a parsing error. This method is made public so that client code may
       * check for issues that are outside the scope of this project and can report
       * errors.
       *
       * @param message The error to report.
       *
       * @returns this
       */
      fail(message) {
        const err2 = this.makeError(message);
        const handler = this.errorHandler;
        if (handler === void 0) {
          throw err2;
        } else {
          handler(err2);
        }
        return this;
      }
      /**
       * Write a XML data to the parser.
       *
       * @param chunk The XML data to write.
       *
       * @returns this
       */
      // We do need object for the type here. Yes, it often causes problems
      // but not in this case.
      write(chunk) {
        if (this.closed) {
          return this.fail("cannot write after close; assign an onready handler.");
        }
        let end = false;
        if (chunk === null) {
          end = true;
          chunk = "";
        } else if (typeof chunk === "object") {
          chunk = chunk.toString();
        }
        if (this.carriedFromPrevious !== void 0) {
          chunk = `${this.carriedFromPrevious}${chunk}`;
          this.carriedFromPrevious = void 0;
        }
        let limit = chunk.length;
        const lastCode = chunk.charCodeAt(limit - 1);
        if (!end && // A trailing CR or surrogate must be carried over to the next
        // chunk.
        (lastCode === CR || lastCode >= 55296 && lastCode <= 56319)) {
          this.carriedFromPrevious = chunk[limit - 1];
          limit--;
          chunk = chunk.slice(0, limit);
        }
        const { stateTable } = this;
        this.chunk = chunk;
        this.i = 0;
        while (this.i < limit) {
          stateTable[this.state].call(this);
        }
        this.chunkPosition += limit;
        return end ? this.end() : this;
      }
      /**
       * Close the current stream. Perform final well-formedness checks and reset
       * the parser tstate.
       *
       * @returns this
       */
      close() {
        return this.write(null);
      }
      /**
       * Get a single code point out of the current chunk. This updates the current
       * position if we do position tracking.
       *
       * This is the algorithm to use for XML 1.0.
       *
       * @returns The character read.
       */
      getCode10() {
        const { chunk, i: i2 } = this;
        this.prevI = i2;
        this.i = i2 + 1;
        if (i2 >= chunk.length) {
          return EOC;
        }
        const code = chunk.charCodeAt(i2);
        this.column++;
        if (code < 55296) {
          if (code >= SPACE || code === TAB) {
            return code;
          }
          switch (code) {
            case NL:
              this.line++;
              this.column = 0;
              this.positionAtNewLine = this.position;
              return NL;
            case CR:
              if (chunk.charCodeAt(i2 + 1) === NL) {
                this.i = i2 + 2;
              }
              this.line++;
              this.column = 0;
              this.positionAtNewLine = this.position;
              return NL_LIKE;
            default:
              this.fail("disallowed character.");
              return code;
          }
        }
        if (code > 56319) {
          if (!(code >= 57344 && code <= 65533)) {
            this.fail("disallowed character.");
          }
          return code;
        }
        const final = 65536 + (code - 55296) * 1024 + (chunk.charCodeAt(i2 + 1) - 56320);
        this.i = i2 + 2;
        if (final > 1114111) {
          this.fail("disallowed character.");
        }
        return final;
      }
      /**
       * Get a single code point out of the current chunk. This updates the current
       * position if we do position tracking.
       *
       * This is the algorithm to use for XML 1.1.
       *
       * @returns {number} The character read.
       */
      getCode11() {
        const { chunk, i: i2 } = this;
        this.prevI = i2;
        this.i = i2 + 1;
        if (i2 >= chunk.length) {
          return EOC;
        }
        const code = chunk.charCodeAt(i2);
        this.column++;
        if (code < 55296) {
          if (code > 31 && code < 127 || code > 159 && code !== LS || code === TAB) {
            return code;
          }
          switch (code) {
            case NL:
              this.line++;
              this.column = 0;
              this.positionAtNewLine = this.position;
              return NL;
            case CR: {
              const next = chunk.charCodeAt(i2 + 1);
              if (next === NL || next === NEL) {
                this.i = i2 + 2;
              }
            }
            /* yes, fall through */
            case NEL:
            // 0x85
            case LS:
              this.line++;
              this.column = 0;
              this.positionAtNewLine = this.position;
              return NL_LIKE;
            default:
              this.fail("disallowed character.");
              return code;
          }
        }
        if (code > 56319) {
          if (!(code >= 57344 && code <= 65533)) {
            this.fail("disallowed character.");
          }
          return code;
        }
        const final = 65536 + (code - 55296) * 1024 + (chunk.charCodeAt(i2 + 1) - 56320);
        this.i = i2 + 2;
        if (final > 1114111) {
          this.fail("disallowed character.");
        }
        return final;
      }
      /**
       * Like ``getCode`` but with the return value normalized so that ``NL`` is
       * returned for ``NL_LIKE``.
       */
      getCodeNorm() {
        const c = this.getCode();
        return c === NL_LIKE ? NL : c;
      }
      unget() {
        this.i = this.prevI;
        this.column--;
      }
      /**
       * Capture characters into a buffer until encountering one of a set of
       * characters.
       *
       * @param chars An array of codepoints. Encountering a character in the array
       * ends the capture. (``chars`` may safely contain ``NL``.)
       *
       * @return The character code that made the capture end, or ``EOC`` if we hit
       * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
       * instead.
       */
      captureTo(chars) {
        let { i: start3 } = this;
        const { chunk } = this;
        while (true) {
          const c = this.getCode();
          const isNLLike = c === NL_LIKE;
          const final = isNLLike ? NL : c;
          if (final === EOC || chars.includes(final)) {
            this.text += chunk.slice(start3, this.prevI);
            return final;
          }
          if (isNLLike) {
            this.text += `${chunk.slice(start3, this.prevI)}
`;
            start3 = this.i;
          }
        }
      }
      /**
       * Capture characters into a buffer until encountering a character.
       *
       * @param char The codepoint that ends the capture. **NOTE ``char`` MAY NOT
       * CONTAIN ``NL``.** Passing ``NL`` will result in buggy behavior.
       *
       * @return ``true`` if we ran into the character. Otherwise, we ran into the
       * end of the current chunk.
       */
      captureToChar(char) {
        let { i: start3 } = this;
        const { chunk } = this;
        while (true) {
          let c = this.getCode();
          switch (c) {
            case NL_LIKE:
              this.text += `${chunk.slice(start3, this.prevI)}
`;
              start3 = this.i;
              c = NL;
              break;
            case EOC:
              this.text += chunk.slice(start3);
              return false;
            default:
          }
          if (c === char) {
            this.text += chunk.slice(start3, this.prevI);
            return true;
          }
        }
      }
      /**
       * Capture characters that satisfy ``isNameChar`` into the ``name`` field of
       * this parser.
       *
       * @return The character code that made the test fail, or ``EOC`` if we hit
       * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
       * instead.
       */
      captureNameChars() {
        const { chunk, i: start3 } = this;
        while (true) {
          const c = this.getCode();
          if (c === EOC) {
            this.name += chunk.slice(start3);
            return EOC;
          }
          if (!isNameChar(c)) {
            this.name += chunk.slice(start3, this.prevI);
            return c === NL_LIKE ? NL : c;
          }
        }
      }
      /**
       * Skip white spaces.
       *
       * @return The character that ended the skip, or ``EOC`` if we hit
       * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
       * instead.
       */
      skipSpaces() {
        while (true) {
          const c = this.getCodeNorm();
          if (c === EOC || !isS(c)) {
            return c;
          }
        }
      }
      setXMLVersion(version) {
        this.currentXMLVersion = version;
        if (version === "1.0") {
          this.isChar = isChar10;
          this.getCode = this.getCode10;
        } else {
          this.isChar = isChar11;
          this.getCode = this.getCode11;
        }
      }
      // STATE ENGINE METHODS
      // This needs to be a state separate from S_BEGIN_WHITESPACE because we want
      // to be sure never to come back to this state later.
      sBegin() {
        if (this.chunk.charCodeAt(0) === 65279) {
          this.i++;
          this.column++;
        }
        this.state = S_BEGIN_WHITESPACE;
      }
      sBeginWhitespace() {
        const iBefore = this.i;
        const c = this.skipSpaces();
        if (this.prevI !== iBefore) {
          this.xmlDeclPossible = false;
        }
        switch (c) {
          case LESS:
            this.state = S_OPEN_WAKA;
            if (this.text.length !== 0) {
              throw new Error("no-empty text at start");
            }
            break;
          case EOC:
            break;
          default:
            this.unget();
            this.state = S_TEXT;
            this.xmlDeclPossible = false;
        }
      }
      sDoctype() {
        var _a3;
        const c = this.captureTo(DOCTYPE_TERMINATOR);
        switch (c) {
          case GREATER: {
            (_a3 = this.doctypeHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, this.text);
            this.text = "";
            this.state = S_TEXT;
            this.doctype = true;
            break;
          }
          case EOC:
            break;
          default:
            this.text += String.fromCodePoint(c);
            if (c === OPEN_BRACKET) {
              this.state = S_DTD;
            } else if (isQuote(c)) {
              this.state = S_DOCTYPE_QUOTE;
              this.q = c;
            }
        }
      }
      sDoctypeQuote() {
        const q = this.q;
        if (this.captureToChar(q)) {
          this.text += String.fromCodePoint(q);
          this.q = null;
          this.state = S_DOCTYPE;
        }
      }
      sDTD() {
        const c = this.captureTo(DTD_TERMINATOR);
        if (c === EOC) {
          return;
        }
        this.text += String.fromCodePoint(c);
        if (c === CLOSE_BRACKET) {
          this.state = S_DOCTYPE;
        } else if (c === LESS) {
          this.state = S_DTD_OPEN_WAKA;
        } else if (isQuote(c)) {
          this.state = S_DTD_QUOTED;
          this.q = c;
        }
      }
      sDTDQuoted() {
        const q = this.q;
        if (this.captureToChar(q)) {
          this.text += String.fromCodePoint(q);
          this.state = S_DTD;
          this.q = null;
        }
      }
      sDTDOpenWaka() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        switch (c) {
          case BANG:
            this.state = S_DTD_OPEN_WAKA_BANG;
            this.openWakaBang = "";
            break;
          case QUESTION:
            this.state = S_DTD_PI;
            break;
          default:
            this.state = S_DTD;
        }
      }
      sDTDOpenWakaBang() {
        const char = String.fromCodePoint(this.getCodeNorm());
        const owb = this.openWakaBang += char;
        this.text += char;
        if (owb !== "-") {
          this.state = owb === "--" ? S_DTD_COMMENT : S_DTD;
          this.openWakaBang = "";
        }
      }
      sDTDComment() {
        if (this.captureToChar(MINUS)) {
          this.text += "-";
          this.state = S_DTD_COMMENT_ENDING;
        }
      }
      sDTDCommentEnding() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        this.state = c === MINUS ? S_DTD_COMMENT_ENDED : S_DTD_COMMENT;
      }
      sDTDCommentEnded() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        if (c === GREATER) {
          this.state = S_DTD;
        } else {
          this.fail("malformed comment.");
          this.state = S_DTD_COMMENT;
        }
      }
      sDTDPI() {
        if (this.captureToChar(QUESTION)) {
          this.text += "?";
          this.state = S_DTD_PI_ENDING;
        }
      }
      sDTDPIEnding() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        if (c === GREATER) {
          this.state = S_DTD;
        }
      }
      sText() {
        if (this.tags.length !== 0) {
          this.handleTextInRoot();
        } else {
          this.handleTextOutsideRoot();
        }
      }
      sEntity() {
        let { i: start3 } = this;
        const { chunk } = this;
        loop:
          while (true) {
            switch (this.getCode()) {
              case NL_LIKE:
                this.entity += `${chunk.slice(start3, this.prevI)}
`;
                start3 = this.i;
                break;
              case SEMICOLON: {
                const { entityReturnState } = this;
                const entity = this.entity + chunk.slice(start3, this.prevI);
                this.state = entityReturnState;
                let parsed;
                if (entity === "") {
                  this.fail("empty entity name.");
                  parsed = "&;";
                } else {
                  parsed = this.parseEntity(entity);
                  this.entity = "";
                }
                if (entityReturnState !== S_TEXT || this.textHandler !== void 0) {
                  this.text += parsed;
                }
                break loop;
              }
              case EOC:
                this.entity += chunk.slice(start3);
                break loop;
              default:
            }
          }
      }
      sOpenWaka() {
        const c = this.getCode();
        if (isNameStartChar(c)) {
          this.state = S_OPEN_TAG;
          this.unget();
          this.xmlDeclPossible = false;
        } else {
          switch (c) {
            case FORWARD_SLASH:
              this.state = S_CLOSE_TAG;
              this.xmlDeclPossible = false;
              break;
            case BANG:
              this.state = S_OPEN_WAKA_BANG;
              this.openWakaBang = "";
              this.xmlDeclPossible = false;
              break;
            case QUESTION:
              this.state = S_PI_FIRST_CHAR;
              break;
            default:
              this.fail("disallowed character in tag name");
              this.state = S_TEXT;
              this.xmlDeclPossible = false;
          }
        }
      }
      sOpenWakaBang() {
        this.openWakaBang += String.fromCodePoint(this.getCodeNorm());
        switch (this.openWakaBang) {
          case "[CDATA[":
            if (!this.sawRoot && !this.reportedTextBeforeRoot) {
              this.fail("text data outside of root node.");
              this.reportedTextBeforeRoot = true;
            }
            if (this.closedRoot && !this.reportedTextAfterRoot) {
              this.fail("text data outside of root node.");
              this.reportedTextAfterRoot = true;
            }
            this.state = S_CDATA;
            this.openWakaBang = "";
            break;
          case "--":
            this.state = S_COMMENT;
            this.openWakaBang = "";
            break;
          case "DOCTYPE":
            this.state = S_DOCTYPE;
            if (this.doctype || this.sawRoot) {
              this.fail("inappropriately located doctype declaration.");
            }
            this.openWakaBang = "";
            break;
          default:
            if (this.openWakaBang.length >= 7) {
              this.fail("incorrect syntax.");
            }
        }
      }
      sComment() {
        if (this.captureToChar(MINUS)) {
          this.state = S_COMMENT_ENDING;
        }
      }
      sCommentEnding() {
        var _a3;
        const c = this.getCodeNorm();
        if (c === MINUS) {
          this.state = S_COMMENT_ENDED;
          (_a3 = this.commentHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, this.text);
          this.text = "";
        } else {
          this.text += `-${String.fromCodePoint(c)}`;
          this.state = S_COMMENT;
        }
      }
      sCommentEnded() {
        const c = this.getCodeNorm();
        if (c !== GREATER) {
          this.fail("malformed comment.");
          this.text += `--${String.fromCodePoint(c)}`;
          this.state = S_COMMENT;
        } else {
          this.state = S_TEXT;
        }
      }
      sCData() {
        if (this.captureToChar(CLOSE_BRACKET)) {
          this.state = S_CDATA_ENDING;
        }
      }
      sCDataEnding() {
        const c = this.getCodeNorm();
        if (c === CLOSE_BRACKET) {
          this.state = S_CDATA_ENDING_2;
        } else {
          this.text += `]${String.fromCodePoint(c)}`;
          this.state = S_CDATA;
        }
      }
      sCDataEnding2() {
        var _a3;
        const c = this.getCodeNorm();
        switch (c) {
          case GREATER: {
            (_a3 = this.cdataHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, this.text);
            this.text = "";
            this.state = S_TEXT;
            break;
          }
          case CLOSE_BRACKET:
            this.text += "]";
            break;
          default:
            this.text += `]]${String.fromCodePoint(c)}`;
            this.state = S_CDATA;
        }
      }
      // We need this separate state to check the first character fo the pi target
      // with this.nameStartCheck which allows less characters than this.nameCheck.
      sPIFirstChar() {
        const c = this.getCodeNorm();
        if (this.nameStartCheck(c)) {
          this.piTarget += String.fromCodePoint(c);
          this.state = S_PI_REST;
        } else if (c === QUESTION || isS(c)) {
          this.fail("processing instruction without a target.");
          this.state = c === QUESTION ? S_PI_ENDING : S_PI_BODY;
        } else {
          this.fail("disallowed character in processing instruction name.");
          this.piTarget += String.fromCodePoint(c);
          this.state = S_PI_REST;
        }
      }
      sPIRest() {
        const { chunk, i: start3 } = this;
        while (true) {
          const c = this.getCodeNorm();
          if (c === EOC) {
            this.piTarget += chunk.slice(start3);
            return;
          }
          if (!this.nameCheck(c)) {
            this.piTarget += chunk.slice(start3, this.prevI);
            const isQuestion = c === QUESTION;
            if (isQuestion || isS(c)) {
              if (this.piTarget === "xml") {
                if (!this.xmlDeclPossible) {
                  this.fail("an XML declaration must be at the start of the document.");
                }
                this.state = isQuestion ? S_XML_DECL_ENDING : S_XML_DECL_NAME_START;
              } else {
                this.state = isQuestion ? S_PI_ENDING : S_PI_BODY;
              }
            } else {
              this.fail("disallowed character in processing instruction name.");
              this.piTarget += String.fromCodePoint(c);
            }
            break;
          }
        }
      }
      sPIBody() {
        if (this.text.length === 0) {
          const c = this.getCodeNorm();
          if (c === QUESTION) {
            this.state = S_PI_ENDING;
          } else if (!isS(c)) {
            this.text = String.fromCodePoint(c);
          }
        } else if (this.captureToChar(QUESTION)) {
          this.state = S_PI_ENDING;
        }
      }
      sPIEnding() {
        var _a3;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          const { piTarget } = this;
          if (piTarget.toLowerCase() === "xml") {
            this.fail("the XML declaration must appear at the start of the document.");
          }
          (_a3 = this.piHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, {
            target: piTarget,
            body: this.text
          });
          this.piTarget = this.text = "";
          this.state = S_TEXT;
        } else if (c === QUESTION) {
          this.text += "?";
        } else {
          this.text += `?${String.fromCodePoint(c)}`;
          this.state = S_PI_BODY;
        }
        this.xmlDeclPossible = false;
      }
      sXMLDeclNameStart() {
        const c = this.skipSpaces();
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          return;
        }
        if (c !== EOC) {
          this.state = S_XML_DECL_NAME;
          this.name = String.fromCodePoint(c);
        }
      }
      sXMLDeclName() {
        const c = this.captureTo(XML_DECL_NAME_TERMINATOR);
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          this.name += this.text;
          this.text = "";
          this.fail("XML declaration is incomplete.");
          return;
        }
        if (!(isS(c) || c === EQUAL)) {
          return;
        }
        this.name += this.text;
        this.text = "";
        if (!this.xmlDeclExpects.includes(this.name)) {
          switch (this.name.length) {
            case 0:
              this.fail("did not expect any more name/value pairs.");
              break;
            case 1:
              this.fail(`expected the name ${this.xmlDeclExpects[0]}.`);
              break;
            default:
              this.fail(`expected one of ${this.xmlDeclExpects.join(", ")}`);
          }
        }
        this.state = c === EQUAL ? S_XML_DECL_VALUE_START : S_XML_DECL_EQ;
      }
      sXMLDeclEq() {
        const c = this.getCodeNorm();
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          this.fail("XML declaration is incomplete.");
          return;
        }
        if (isS(c)) {
          return;
        }
        if (c !== EQUAL) {
          this.fail("value required.");
        }
        this.state = S_XML_DECL_VALUE_START;
      }
      sXMLDeclValueStart() {
        const c = this.getCodeNorm();
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          this.fail("XML declaration is incomplete.");
          return;
        }
        if (isS(c)) {
          return;
        }
        if (!isQuote(c)) {
          this.fail("value must be quoted.");
          this.q = SPACE;
        } else {
          this.q = c;
        }
        this.state = S_XML_DECL_VALUE;
      }
      sXMLDeclValue() {
        const c = this.captureTo([this.q, QUESTION]);
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          this.text = "";
          this.fail("XML declaration is incomplete.");
          return;
        }
        if (c === EOC) {
          return;
        }
        const value = this.text;
        this.text = "";
        switch (this.name) {
          case "version": {
            this.xmlDeclExpects = ["encoding", "standalone"];
            const version = value;
            this.xmlDecl.version = version;
            if (!/^1\.[0-9]+$/.test(version)) {
              this.fail("version number must match /^1\\.[0-9]+$/.");
            } else if (!this.opt.forceXMLVersion) {
              this.setXMLVersion(version);
            }
            break;
          }
          case "encoding":
            if (!/^[A-Za-z][A-Za-z0-9._-]*$/.test(value)) {
              this.fail("encoding value must match /^[A-Za-z0-9][A-Za-z0-9._-]*$/.");
            }
            this.xmlDeclExpects = ["standalone"];
            this.xmlDecl.encoding = value;
            break;
          case "standalone":
            if (value !== "yes" && value !== "no") {
              this.fail('standalone value must match "yes" or "no".');
            }
            this.xmlDeclExpects = [];
            this.xmlDecl.standalone = value;
            break;
          default:
        }
        this.name = "";
        this.state = S_XML_DECL_SEPARATOR;
      }
      sXMLDeclSeparator() {
        const c = this.getCodeNorm();
        if (c === QUESTION) {
          this.state = S_XML_DECL_ENDING;
          return;
        }
        if (!isS(c)) {
          this.fail("whitespace required.");
          this.unget();
        }
        this.state = S_XML_DECL_NAME_START;
      }
      sXMLDeclEnding() {
        var _a3;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          if (this.piTarget !== "xml") {
            this.fail("processing instructions are not allowed before root.");
          } else if (this.name !== "version" && this.xmlDeclExpects.includes("version")) {
            this.fail("XML declaration must contain a version.");
          }
          (_a3 = this.xmldeclHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, this.xmlDecl);
          this.name = "";
          this.piTarget = this.text = "";
          this.state = S_TEXT;
        } else {
          this.fail("The character ? is disallowed anywhere in XML declarations.");
        }
        this.xmlDeclPossible = false;
      }
      sOpenTag() {
        var _a3;
        const c = this.captureNameChars();
        if (c === EOC) {
          return;
        }
        const tag = this.tag = {
          name: this.name,
          attributes: /* @__PURE__ */ Object.create(null)
        };
        this.name = "";
        if (this.xmlnsOpt) {
          this.topNS = tag.ns = /* @__PURE__ */ Object.create(null);
        }
        (_a3 = this.openTagStartHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, tag);
        this.sawRoot = true;
        if (!this.fragmentOpt && this.closedRoot) {
          this.fail("documents may contain only one root.");
        }
        switch (c) {
          case GREATER:
            this.openTag();
            break;
          case FORWARD_SLASH:
            this.state = S_OPEN_TAG_SLASH;
            break;
          default:
            if (!isS(c)) {
              this.fail("disallowed character in tag name.");
            }
            this.state = S_ATTRIB;
        }
      }
      sOpenTagSlash() {
        if (this.getCode() === GREATER) {
          this.openSelfClosingTag();
        } else {
          this.fail("forward-slash in opening tag not followed by >.");
          this.state = S_ATTRIB;
        }
      }
      sAttrib() {
        const c = this.skipSpaces();
        if (c === EOC) {
          return;
        }
        if (isNameStartChar(c)) {
          this.unget();
          this.state = S_ATTRIB_NAME;
        } else if (c === GREATER) {
          this.openTag();
        } else if (c === FORWARD_SLASH) {
          this.state = S_OPEN_TAG_SLASH;
        } else {
          this.fail("disallowed character in attribute name.");
        }
      }
      sAttribName() {
        const c = this.captureNameChars();
        if (c === EQUAL) {
          this.state = S_ATTRIB_VALUE;
        } else if (isS(c)) {
          this.state = S_ATTRIB_NAME_SAW_WHITE;
        } else if (c === GREATER) {
          this.fail("attribute without value.");
          this.pushAttrib(this.name, this.name);
          this.name = this.text = "";
          this.openTag();
        } else if (c !== EOC) {
          this.fail("disallowed character in attribute name.");
        }
      }
      sAttribNameSawWhite() {
        const c = this.skipSpaces();
        switch (c) {
          case EOC:
            return;
          case EQUAL:
            this.state = S_ATTRIB_VALUE;
            break;
          default:
            this.fail("attribute without value.");
            this.text = "";
            this.name = "";
            if (c === GREATER) {
              this.openTag();
            } else if (isNameStartChar(c)) {
              this.unget();
              this.state = S_ATTRIB_NAME;
            } else {
              this.fail("disallowed character in attribute name.");
              this.state = S_ATTRIB;
            }
        }
      }
      sAttribValue() {
        const c = this.getCodeNorm();
        if (isQuote(c)) {
          this.q = c;
          this.state = S_ATTRIB_VALUE_QUOTED;
        } else if (!isS(c)) {
          this.fail("unquoted attribute value.");
          this.state = S_ATTRIB_VALUE_UNQUOTED;
          this.unget();
        }
      }
      sAttribValueQuoted() {
        const { q, chunk } = this;
        let { i: start3 } = this;
        while (true) {
          switch (this.getCode()) {
            case q:
              this.pushAttrib(this.name, this.text + chunk.slice(start3, this.prevI));
              this.name = this.text = "";
              this.q = null;
              this.state = S_ATTRIB_VALUE_CLOSED;
              return;
            case AMP:
              this.text += chunk.slice(start3, this.prevI);
              this.state = S_ENTITY;
              this.entityReturnState = S_ATTRIB_VALUE_QUOTED;
              return;
            case NL:
            case NL_LIKE:
            case TAB:
              this.text += `${chunk.slice(start3, this.prevI)} `;
              start3 = this.i;
              break;
            case LESS:
              this.text += chunk.slice(start3, this.prevI);
              this.fail("disallowed character.");
              return;
            case EOC:
              this.text += chunk.slice(start3);
              return;
            default:
          }
        }
      }
      sAttribValueClosed() {
        const c = this.getCodeNorm();
        if (isS(c)) {
          this.state = S_ATTRIB;
        } else if (c === GREATER) {
          this.openTag();
        } else if (c === FORWARD_SLASH) {
          this.state = S_OPEN_TAG_SLASH;
        } else if (isNameStartChar(c)) {
          this.fail("no whitespace between attributes.");
          this.unget();
          this.state = S_ATTRIB_NAME;
        } else {
          this.fail("disallowed character in attribute name.");
        }
      }
      sAttribValueUnquoted() {
        const c = this.captureTo(ATTRIB_VALUE_UNQUOTED_TERMINATOR);
        switch (c) {
          case AMP:
            this.state = S_ENTITY;
            this.entityReturnState = S_ATTRIB_VALUE_UNQUOTED;
            break;
          case LESS:
            this.fail("disallowed character.");
            break;
          case EOC:
            break;
          default:
            if (this.text.includes("]]>")) {
              this.fail('the string "]]>" is disallowed in char data.');
            }
            this.pushAttrib(this.name, this.text);
            this.name = this.text = "";
            if (c === GREATER) {
              this.openTag();
            } else {
              this.state = S_ATTRIB;
            }
        }
      }
      sCloseTag() {
        const c = this.captureNameChars();
        if (c === GREATER) {
          this.closeTag();
        } else if (isS(c)) {
          this.state = S_CLOSE_TAG_SAW_WHITE;
        } else if (c !== EOC) {
          this.fail("disallowed character in closing tag.");
        }
      }
      sCloseTagSawWhite() {
        switch (this.skipSpaces()) {
          case GREATER:
            this.closeTag();
            break;
          case EOC:
            break;
          default:
            this.fail("disallowed character in closing tag.");
        }
      }
      // END OF STATE ENGINE METHODS
      handleTextInRoot() {
        let { i: start3, forbiddenState } = this;
        const { chunk, textHandler: handler } = this;
        scanLoop:
          while (true) {
            switch (this.getCode()) {
              case LESS: {
                this.state = S_OPEN_WAKA;
                if (handler !== void 0) {
                  const { text: text3 } = this;
                  const slice2 = chunk.slice(start3, this.prevI);
                  if (text3.length !== 0) {
                    handler(text3 + slice2);
                    this.text = "";
                  } else if (slice2.length !== 0) {
                    handler(slice2);
                  }
                }
                forbiddenState = FORBIDDEN_START;
                break scanLoop;
              }
              case AMP:
                this.state = S_ENTITY;
                this.entityReturnState = S_TEXT;
                if (handler !== void 0) {
                  this.text += chunk.slice(start3, this.prevI);
                }
                forbiddenState = FORBIDDEN_START;
                break scanLoop;
              case CLOSE_BRACKET:
                switch (forbiddenState) {
                  case FORBIDDEN_START:
                    forbiddenState = FORBIDDEN_BRACKET;
                    break;
                  case FORBIDDEN_BRACKET:
                    forbiddenState = FORBIDDEN_BRACKET_BRACKET;
                    break;
                  case FORBIDDEN_BRACKET_BRACKET:
                    break;
                  default:
                    throw new Error("impossible state");
                }
                break;
              case GREATER:
                if (forbiddenState === FORBIDDEN_BRACKET_BRACKET) {
                  this.fail('the string "]]>" is disallowed in char data.');
                }
                forbiddenState = FORBIDDEN_START;
                break;
              case NL_LIKE:
                if (handler !== void 0) {
                  this.text += `${chunk.slice(start3, this.prevI)}
`;
                }
                start3 = this.i;
                forbiddenState = FORBIDDEN_START;
                break;
              case EOC:
                if (handler !== void 0) {
                  this.text += chunk.slice(start3);
                }
                break scanLoop;
              default:
                forbiddenState = FORBIDDEN_START;
            }
          }
        this.forbiddenState = forbiddenState;
      }
      handleTextOutsideRoot() {
        let { i: start3 } = this;
        const { chunk, textHandler: handler } = this;
        let nonSpace = false;
        outRootLoop:
          while (true) {
            const code = this.getCode();
            switch (code) {
              case LESS: {
                this.state = S_OPEN_WAKA;
                if (handler !== void 0) {
                  const { text: text3 } = this;
                  const slice2 = chunk.slice(start3, this.prevI);
                  if (text3.length !== 0) {
                    handler(text3 + slice2);
                    this.text = "";
                  } else if (slice2.length !== 0) {
                    handler(slice2);
                  }
                }
                break outRootLoop;
              }
              case AMP:
                this.state = S_ENTITY;
                this.entityReturnState = S_TEXT;
                if (handler !== void 0) {
                  this.text += chunk.slice(start3, this.prevI);
                }
                nonSpace = true;
                break outRootLoop;
              case NL_LIKE:
                if (handler !== void 0) {
                  this.text += `${chunk.slice(start3, this.prevI)}
`;
                }
                start3 = this.i;
                break;
              case EOC:
                if (handler !== void 0) {
                  this.text += chunk.slice(start3);
                }
                break outRootLoop;
              default:
                if (!isS(code)) {
                  nonSpace = true;
                }
            }
          }
        if (!nonSpace) {
          return;
        }
        if (!this.sawRoot && !this.reportedTextBeforeRoot) {
          this.fail("text data outside of root node.");
          this.reportedTextBeforeRoot = true;
        }
        if (this.closedRoot && !this.reportedTextAfterRoot) {
          this.fail("text data outside of root node.");
          this.reportedTextAfterRoot = true;
        }
      }
      pushAttribNS(name3, value) {
        var _a3;
        const { prefix, local } = this.qname(name3);
        const attr = { name: name3, prefix, local, value };
        this.attribList.push(attr);
        (_a3 = this.attributeHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, attr);
        if (prefix === "xmlns") {
          const trimmed = value.trim();
          if (this.currentXMLVersion === "1.0" && trimmed === "") {
            this.fail("invalid attempt to undefine prefix in XML 1.0");
          }
          this.topNS[local] = trimmed;
          nsPairCheck(this, local, trimmed);
        } else if (name3 === "xmlns") {
          const trimmed = value.trim();
          this.topNS[""] = trimmed;
          nsPairCheck(this, "", trimmed);
        }
      }
      pushAttribPlain(name3, value) {
        var _a3;
        const attr = { name: name3, value };
        this.attribList.push(attr);
        (_a3 = this.attributeHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, attr);
      }
      /**
       * End parsing. This performs final well-formedness checks and resets the
       * parser to a clean state.
       *
       * @returns this
       */
      end() {
        var _a3, _b2;
        if (!this.sawRoot) {
          this.fail("document must contain a root element.");
        }
        const { tags } = this;
        while (tags.length > 0) {
          const tag = tags.pop();
          this.fail(`unclosed tag: ${tag.name}`);
        }
        if (this.state !== S_BEGIN && this.state !== S_TEXT) {
          this.fail("unexpected end.");
        }
        const { text: text3 } = this;
        if (text3.length !== 0) {
          (_a3 = this.textHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, text3);
          this.text = "";
        }
        this._closed = true;
        (_b2 = this.endHandler) === null || _b2 === void 0 ? void 0 : _b2.call(this);
        this._init();
        return this;
      }
      /**
       * Resolve a namespace prefix.
       *
       * @param prefix The prefix to resolve.
       *
       * @returns The namespace URI or ``undefined`` if the prefix is not defined.
       */
      resolve(prefix) {
        var _a3, _b2;
        let uri = this.topNS[prefix];
        if (uri !== void 0) {
          return uri;
        }
        const { tags } = this;
        for (let index = tags.length - 1; index >= 0; index--) {
          uri = tags[index].ns[prefix];
          if (uri !== void 0) {
            return uri;
          }
        }
        uri = this.ns[prefix];
        if (uri !== void 0) {
          return uri;
        }
        return (_b2 = (_a3 = this.opt).resolvePrefix) === null || _b2 === void 0 ? void 0 : _b2.call(_a3, prefix);
      }
      /**
       * Parse a qname into its prefix and local name parts.
       *
       * @param name The name to parse
       *
       * @returns
       */
      qname(name3) {
        const colon = name3.indexOf(":");
        if (colon === -1) {
          return { prefix: "", local: name3 };
        }
        const local = name3.slice(colon + 1);
        const prefix = name3.slice(0, colon);
        if (prefix === "" || local === "" || local.includes(":")) {
          this.fail(`malformed name: ${name3}.`);
        }
        return { prefix, local };
      }
      processAttribsNS() {
        var _a3;
        const { attribList } = this;
        const tag = this.tag;
        {
          const { prefix, local } = this.qname(tag.name);
          tag.prefix = prefix;
          tag.local = local;
          const uri = tag.uri = (_a3 = this.resolve(prefix)) !== null && _a3 !== void 0 ? _a3 : "";
          if (prefix !== "") {
            if (prefix === "xmlns") {
              this.fail('tags may not have "xmlns" as prefix.');
            }
            if (uri === "") {
              this.fail(`unbound namespace prefix: ${JSON.stringify(prefix)}.`);
              tag.uri = prefix;
            }
          }
        }
        if (attribList.length === 0) {
          return;
        }
        const { attributes } = tag;
        const seen = /* @__PURE__ */ new Set();
        for (const attr of attribList) {
          const { name: name3, prefix, local } = attr;
          let uri;
          let eqname;
          if (prefix === "") {
            uri = name3 === "xmlns" ? XMLNS_NAMESPACE : "";
            eqname = name3;
          } else {
            uri = this.resolve(prefix);
            if (uri === void 0) {
              this.fail(`unbound namespace prefix: ${JSON.stringify(prefix)}.`);
              uri = prefix;
            }
            eqname = `{${uri}}${local}`;
          }
          if (seen.has(eqname)) {
            this.fail(`duplicate attribute: ${eqname}.`);
          }
          seen.add(eqname);
          attr.uri = uri;
          attributes[name3] = attr;
        }
        this.attribList = [];
      }
      processAttribsPlain() {
        const { attribList } = this;
        const attributes = this.tag.attributes;
        for (const { name: name3, value } of attribList) {
          if (attributes[name3] !== void 0) {
            this.fail(`duplicate attribute: ${name3}.`);
          }
          attributes[name3] = value;
        }
        this.attribList = [];
      }
      /**
       * Handle a complete open tag. This parser code calls this once it has seen
       * the whole tag. This method checks for well-formeness and then emits
       * ``onopentag``.
       */
      openTag() {
        var _a3;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = false;
        (_a3 = this.openTagHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, tag);
        tags.push(tag);
        this.state = S_TEXT;
        this.name = "";
      }
      /**
       * Handle a complete self-closing tag. This parser code calls this once it has
       * seen the whole tag. This method checks for well-formeness and then emits
       * ``onopentag`` and ``onclosetag``.
       */
      openSelfClosingTag() {
        var _a3, _b2, _c;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = true;
        (_a3 = this.openTagHandler) === null || _a3 === void 0 ? void 0 : _a3.call(this, tag);
        (_b2 = this.closeTagHandler) === null || _b2 === void 0 ? void 0 : _b2.call(this, tag);
        const top = this.tag = (_c = tags[tags.length - 1]) !== null && _c !== void 0 ? _c : null;
        if (top === null) {
          this.closedRoot = true;
        }
        this.state = S_TEXT;
        this.name = "";
      }
      /**
       * Handle a complete close tag. This parser code calls this once it has seen
       * the whole tag. This method checks for well-formeness and then emits
       * ``onclosetag``.
       */
      closeTag() {
        const { tags, name: name3 } = this;
        this.state = S_TEXT;
        this.name = "";
        if (name3 === "") {
          this.fail("weird empty close tag.");
          this.text += "</>";
          return;
        }
        const handler = this.closeTagHandler;
        let l = tags.length;
        while (l-- > 0) {
          const tag = this.tag = tags.pop();
          this.topNS = tag.ns;
          handler === null || handler === void 0 ? void 0 : handler(tag);
          if (tag.name === name3) {
            break;
          }
          this.fail("unexpected close tag.");
        }
        if (l === 0) {
          this.closedRoot = true;
        } else if (l < 0) {
          this.fail(`unmatched closing tag: ${name3}.`);
          this.text += `</${name3}>`;
        }
      }
      /**
       * Resolves an entity. Makes any necessary well-formedness checks.
       *
       * @param entity The entity to resolve.
       *
       * @returns The parsed entity.
       */
      parseEntity(entity) {
        if (entity[0] !== "#") {
          const defined = this.ENTITIES[entity];
          if (defined !== void 0) {
            return defined;
          }
          this.fail(this.isName(entity) ? "undefined entity." : "disallowed character in entity name.");
          return `&${entity};`;
        }
        let num = NaN;
        if (entity[1] === "x" && /^#x[0-9a-f]+$/i.test(entity)) {
          num = parseInt(entity.slice(2), 16);
        } else if (/^#[0-9]+$/.test(entity)) {
          num = parseInt(entity.slice(1), 10);
        }
        if (!this.isChar(num)) {
          this.fail("malformed character entity.");
          return `&${entity};`;
        }
        return String.fromCodePoint(num);
      }
    };
    exports2.SaxesParser = SaxesParser2;
  }
});

// src/shared/formats/xml.ts
function parseXml(text3, file) {
  const parser = new import_saxes.SaxesParser({ position: true });
  parser.ENTITIES = new Proxy(parser.ENTITIES, { get: (known, name3) => known[name3] ?? "\uFFFD" });
  const document = { name: "", text: "", children: [] };
  const open5 = [document];
  const addText = (content) => {
    const element = open5.at(-1);
    if (element) element.text += content;
  };
  parser.on("doctype", (doctype) => doctype.includes("<!ENTITY") && parser.fail("it declares entities"));
  parser.on("opentag", ({ name: name3 }) => {
    const element = { name: name3, text: "", children: [] };
    open5.at(-1)?.children.push(element);
    if (open5.push(element) > MAX_NESTING3) parser.fail(`it is nested more than ${MAX_NESTING3} deep`);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => open5.pop());
  try {
    parser.write(text3.trimStart()).close();
  } catch (error2) {
    const cause = messageOf(error2).replace(/^\d+:\d+: |\.$/g, "");
    throw new UsageError(`This is not XML that db-matrix reads: ${cause}.`, {
      file,
      line: parser.line,
      remedy: "Correct the file."
    });
  }
  return document.children[0] ?? document;
}
function elementsAt(root, path61) {
  return path61.split("/").reduce(
    (found, name3) => found.flatMap(({ children }) => children.filter((child) => name3 === "*" || child.name === name3)),
    root ? [root] : []
  );
}
function textAt(root, path61) {
  return elementsAt(root, path61)[0]?.text.trim() || void 0;
}
var import_saxes, MAX_NESTING3;
var init_xml = __esm({
  "src/shared/formats/xml.ts"() {
    "use strict";
    import_saxes = __toESM(require_saxes(), 1);
    init_errors();
    MAX_NESTING3 = 100;
  }
});

// src/artifacts/metadata.ts
async function readDocument(body, rootName) {
  const bytes = await readBody(body, 8 * MIB);
  const { text: text3 } = decodeText(bytes);
  if (/^\s*<(!doctype )?html/i.test(text3)) throw new HttpFault("an HTML page", 415);
  let root;
  try {
    root = parseXml(text3);
  } catch (error2) {
    throw new HttpFault(messageOf(error2), 415);
  }
  if (root.name !== rootName && root.name !== "model") throw new HttpFault(`XML that is no <${rootName}>`, 415);
  return { bytes, root };
}
function metadataReader(fetcher, remotes) {
  const read = memoize(
    (remote, directory) => `${remote.url}/${directory}`,
    async (remote, directory) => {
      const get = async (name3) => (await fetcher.fetch(remote, `${directory}/${name3}`, (body) => readDocument(body, "metadata"))).root;
      return get("maven-metadata.xml").catch(
        (error2) => remote.url.startsWith("file:") ? get("maven-metadata-local.xml") : Promise.reject(error2)
      );
    }
  );
  return {
    async highestVersion(dependency, accept) {
      const refusals = [];
      const lists = await Promise.all(
        remotes.map((remote) => firstOf([remote], refusals, () => read(remote, artifactDirectory(dependency))))
      );
      if (lists.every((list) => !list)) throw unavailable(formatDependency(dependency), refusals);
      const listed = lists.flatMap((list) => elementsAt(list, "versioning/versions/version")).map(({ text: text3 }) => text3.trim()).sort(compareVersions);
      const highest = listed.findLast((version) => satisfies(version, dependency.version) && accept(version));
      if (highest) return highest;
      throw new Failure(`No version answers ${formatDependency(dependency)} and the other ranges that ask for it.`, {
        remedy: `The newest are ${listed.slice(-5).join(", ") || "not listed"}.`
      });
    },
    /** The artifact's path in this repository, where a SNAPSHOT's files may be named by timestamp. */
    async pathIn(remote, dependency) {
      if (!isSnapshot(dependency.version)) return artifactPath(dependency);
      const metadata = await read(remote, versionDirectory(dependency)).catch(
        (error2) => error2 instanceof Refusal && error2.missing ? void 0 : Promise.reject(error2)
      );
      const entry = elementsAt(metadata, "versioning/snapshotVersions/snapshotVersion").find(
        (each) => textAt(each, "extension") === (dependency.extension ?? "jar") && textAt(each, "classifier") === dependency.classifier
      );
      const [timestamp2, build] = ["timestamp", "buildNumber"].map(
        (name3) => textAt(metadata, `versioning/snapshot/${name3}`)
      );
      return artifactPath(
        dependency,
        textAt(entry, "value") ?? (timestamp2 && dependency.version.replace(/SNAPSHOT$/, `${timestamp2}-${build}`))
      );
    }
  };
}
var init_metadata = __esm({
  "src/artifacts/metadata.ts"() {
    "use strict";
    init_async();
    init_errors();
    init_read_text();
    init_text();
    init_xml();
    init_coordinates();
    init_fetcher();
    init_client();
    init_layout();
    init_versions();
  }
});

// src/artifacts/artifacts.ts
function artifactStore(store, sources, fetcher, log) {
  const { remotes, localRepository, restricted } = sources;
  const metadata = metadataReader(fetcher, remotes);
  const state = { changeable: false };
  const isOnDisk = ({ url }) => url.startsWith("file:");
  async function atHand(dependency) {
    state.changeable ||= isSnapshot(dependency.version);
    const relative = artifactPath(dependency);
    if (isSnapshot(dependency.version)) return void 0;
    for (const base of restricted ? [store] : [store, localRepository]) {
      if (await isIntact(import_node_path42.default.join(base, relative))) return import_node_path42.default.join(base, relative);
    }
    return void 0;
  }
  async function seal(file, remote) {
    if (remote && isOnDisk(remote)) state.changeable = true;
    else await writeAtomically(`${file}.sha1`, await hashFile(file));
    return file;
  }
  async function adopt(file, target) {
    if (file === target) return target;
    await publish(target, (partial) => (0, import_promises23.copyFile)(file, partial));
    return seal(target);
  }
  async function download(remote, dependency) {
    const relative = await metadata.pathIn(remote, dependency);
    const [target, local] = [import_node_path42.default.join(store, relative), import_node_path42.default.join(localRepository, relative)];
    const name3 = import_node_path42.default.basename(target);
    if (!name3.includes("-SNAPSHOT") && await isIntact(target)) return target;
    const published = awaitedLater(publishedChecksum(fetcher, remote, relative));
    if (!isOnDisk(remote) && kindOf(local)) {
      const checksum = await published.catch(() => void 0);
      if (checksum && await isIntact(local, checksum)) return adopt(local, target);
    }
    await fetcher.fetch(
      remote,
      relative,
      (body, size) => publish(target, async (partial) => {
        const progress = log.progress(name3);
        const file = (0, import_node_fs14.createWriteStream)(partial);
        const copied = (0, import_promises24.pipeline)(body, file);
        body.on(
          "data",
          () => progress.update(`${megabytes(file.bytesWritten)}${size ? ` of ${megabytes(size)}` : ""}`)
        );
        await copied.finally(() => progress.done());
        const fault = await jarFault(partial);
        if (fault) throw new HttpFault(fault);
        const checksum = await published;
        if (checksum && !await isIntact(partial, checksum))
          throw new HttpFault(`the ${checksum.algorithm} checksum does not match`);
        if (isOnDisk(remote)) return;
        if (!checksum) log.warn(`${remote.url} publishes no checksum for ${name3}, so it was not checked.`);
        log.info(`Downloaded ${name3} (${megabytes(file.bytesWritten)})`);
      })
    );
    return seal(target, remote);
  }
  async function pin(dependency, accept = () => true) {
    return isDynamic(dependency.version) ? metadata.highestVersion(dependency, accept) : dependency.version;
  }
  const lookUpPom = memoize(formatDependency, async (coordinate) => {
    state.changeable ||= isDynamic(coordinate.version);
    const dependency = { ...coordinate, version: await pin(coordinate), extension: "pom" };
    const refusals = [];
    const kept = await atHand(dependency);
    if (kept) return { refusals, root: (await readDocument((0, import_node_fs14.createReadStream)(kept), "project")).root };
    const root = await firstOf(remotes, refusals, async (remote) => {
      const relative = await metadata.pathIn(remote, dependency);
      const document = await fetcher.fetch(remote, relative, (body) => readDocument(body, "project"));
      await writeAtomically(import_node_path42.default.join(store, relative), document.bytes);
      await seal(import_node_path42.default.join(store, relative), remote);
      return document.root;
    });
    return { refusals, root };
  });
  return {
    /** Whether a later run could get another result for the same request. */
    state,
    pin,
    /** A jar may have no POM. But a POM that a failing repository may have must not be taken for missing. */
    async pom(coordinate, required) {
      const { root, refusals } = await lookUpPom(coordinate);
      if (root) return root;
      if (required || !refusals.every(({ missing }) => missing))
        throw unavailable(formatDependency(coordinate), refusals);
      return void 0;
    },
    jar: memoize(formatDependency, async (dependency) => {
      const kept = await atHand(dependency);
      if (kept) return adopt(kept, import_node_path42.default.join(store, artifactPath(dependency)));
      const refusals = [];
      const file = await firstOf(remotes, refusals, (remote) => download(remote, dependency));
      if (file || dependency.optional && refusals.every(({ missing }) => missing)) return file;
      throw unavailable(formatDependency(dependency), refusals);
    })
  };
}
var import_node_fs14, import_promises23, import_node_path42, import_promises24, megabytes;
var init_artifacts = __esm({
  "src/artifacts/artifacts.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    import_promises23 = require("node:fs/promises");
    import_node_path42 = __toESM(require("node:path"), 1);
    import_promises24 = require("node:stream/promises");
    init_async();
    init_digest();
    init_files();
    init_checksums();
    init_coordinates();
    init_fetcher();
    init_client();
    init_jar_file();
    init_layout();
    init_versions();
    init_metadata();
    megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  }
});

// src/artifacts/maven/activation.ts
function platformOf(env) {
  const version = javaVersion(env) ?? ASSUMED_JAVA;
  const names = { win32: "windows", darwin: "mac os x" };
  const architectures = {
    x64: process.platform === "darwin" ? "x86_64" : "amd64",
    arm64: "aarch64"
  };
  return {
    "java.version": version,
    "java.specification.version": /^(1\.)?\d+/.exec(version)?.[0] ?? version,
    "os.name": names[process.platform] ?? process.platform,
    "os.arch": architectures[process.arch] ?? process.arch
  };
}
function negatable(text3, test) {
  return text3 === void 0 || (text3.startsWith("!") ? !test(text3.slice(1)) : test(text3));
}
function holds(condition, platform) {
  const java = platform["java.version"];
  const os5 = platform["os.name"];
  if (condition.name === "jdk") {
    const wanted = condition.text.trim();
    if (isRange(wanted)) return inRange(java.replace(/[_+-].*/, ""), /[)\]]$/.test(wanted) ? wanted : `${wanted})`);
    return negatable(wanted, (prefix) => java.startsWith(prefix));
  }
  if (condition.name === "os") {
    const part = (name4) => textAt(condition, name4)?.toLowerCase();
    return negatable(part("family"), (family) => family === "unix" ? os5 !== "windows" : os5.includes(family)) && negatable(part("name"), (name4) => name4 === os5) && negatable(part("arch"), (arch) => arch === platform["os.arch"]) && negatable(part("version"), () => false);
  }
  if (condition.name !== "property") return false;
  const [name3 = "", value] = [textAt(condition, "name"), textAt(condition, "value")];
  const actual = new Map(Object.entries(platform)).get(name3.replace(/^!/, ""));
  return value ? negatable(value, (text3) => text3 === actual) : negatable(name3, () => actual !== void 0);
}
function activeProfiles(root, platform) {
  const profiles = elementsAt(root, "profiles/profile");
  const activated = profiles.filter((profile) => {
    const conditions = elementsAt(profile, "activation/*").filter(({ name: name3 }) => name3 !== "activeByDefault");
    return conditions.length > 0 && conditions.every((condition) => holds(condition, platform));
  });
  return activated.length > 0 ? activated : profiles.filter((profile) => textAt(profile, "activation/activeByDefault") === "true");
}
var ASSUMED_JAVA;
var init_activation = __esm({
  "src/artifacts/maven/activation.ts"() {
    "use strict";
    init_xml();
    init_java();
    init_versions();
    ASSUMED_JAVA = "17";
  }
});

// src/artifacts/maven/pom.ts
function managementKey({ group: group2, artifact, type, classifier }) {
  return [group2, artifact, type || "jar", classifier].join(":");
}
function coordinateOf(element) {
  const [group2 = "", artifact = "", version = ""] = ["groupId", "artifactId", "version"].map(
    (name3) => textAt(element, name3)
  );
  return { group: group2, artifact, version };
}
function declarations(sections, path61) {
  const all = sections.flatMap((section) => elementsAt(section, path61)).map((element) => {
    const [type = "", classifier = "", scope = "", optional2 = ""] = ["type", "classifier", "scope", "optional"].map(
      (name3) => textAt(element, name3)
    );
    const exclusions = elementsAt(element, "exclusions/exclusion").map(coordinateOf);
    return { ...coordinateOf(element), type, classifier, scope, optional: optional2, exclusions };
  });
  return [...new Map(all.map((declared) => [managementKey(declared), declared])).values()];
}
function propertiesOf(sections) {
  return new Map(
    sections.flatMap((section) => elementsAt(section, "properties/*")).map(({ name: name3, text: text3 }) => [name3, text3.trim()])
  );
}
function readPom(project, platform) {
  const sections = [project, ...activeProfiles(project, platform)];
  const [parent] = elementsAt(project, "parent").map(coordinateOf);
  const own = coordinateOf(project);
  return {
    ...own,
    group: own.group || (parent?.group ?? ""),
    version: own.version || (parent?.version ?? ""),
    parent,
    packaging: textAt(project, "packaging") ?? "jar",
    relocation: elementsAt(project, "distributionManagement/relocation").map(coordinateOf)[0],
    properties: propertiesOf(sections),
    dependencies: declarations(sections, "dependencies/dependency"),
    managed: declarations(sections, "dependencyManagement/dependencies/dependency")
  };
}
function interpolate(text3, lookUp2) {
  let current = text3;
  for (let pass = 0; pass < MAX_PASSES && current.length <= MAX_LENGTH; pass++) {
    const next = current.replace(
      /\$\{([^${}]+)\}/g,
      (token, name3) => lookUp2(name3)?.slice(0, MAX_LENGTH) ?? token
    );
    if (next === current) return next;
    current = next;
  }
  return text3;
}
var MAX_PASSES, MAX_LENGTH;
var init_pom = __esm({
  "src/artifacts/maven/pom.ts"() {
    "use strict";
    init_xml();
    init_activation();
    MAX_PASSES = 20;
    MAX_LENGTH = 4096;
  }
});

// src/artifacts/maven/model.ts
function firstOfEach(declarations2) {
  const first2 = /* @__PURE__ */ new Map();
  for (const declared of declarations2)
    if (!first2.has(managementKey(declared))) first2.set(managementKey(declared), declared);
  return first2;
}
function extendTrail(trail, coordinate) {
  const longer = [...trail, formatDependency(coordinate)];
  if (new Set(longer).size === longer.length && longer.length <= MAX_CHAIN) return longer;
  throw new Failure(
    `These POMs refer to each other in a loop, or more than ${MAX_CHAIN} deep: ${longer.join(" \u2192 ")}.`,
    {
      remedy: "Use another version of the driver, or put its jars in the profile's jdbc/ directory."
    }
  );
}
function interpolator(lineage, { parent, group: group2, artifact, version }, platform) {
  const own = new Map(
    Object.entries({
      groupId: group2,
      artifactId: artifact,
      version,
      "parent.groupId": parent?.group,
      "parent.artifactId": parent?.artifact,
      "parent.version": parent?.version
    })
  );
  const properties = new Map([
    ...lineage.toReversed().flatMap((pom) => [...pom.properties]),
    ...Object.entries(platform)
  ]);
  const lookUp2 = (name3) => own.get(/^(?:project|pom)\.(.*)/.exec(name3)?.[1] ?? "") ?? properties.get(name3) ?? own.get(name3);
  return (record2) => Object.fromEntries(
    Object.entries(record2).map(([key2, value]) => [
      key2,
      typeof value === "string" ? interpolate(value, lookUp2) : value
    ])
  );
}
function modelBuilder(source, platform) {
  const finished = /* @__PURE__ */ new Map();
  async function lineageOf(coordinate, trail) {
    const longer = extendTrail(trail, coordinate);
    const project = await source(coordinate, trail.length > 0);
    const pom = project && readPom(project, platform);
    return pom ? [pom, ...pom.parent ? await lineageOf(pom.parent, longer) : []] : [];
  }
  async function build(coordinate, trail) {
    const known = finished.get(formatDependency(coordinate));
    if (known) return known;
    const lineage = await lineageOf(coordinate, trail);
    const [pom] = lineage;
    if (!pom) return void 0;
    const fill = interpolator(lineage, pom, platform);
    const inherited = (section) => [...firstOfEach(lineage.flatMap((each) => each[section])).values()].map((declared) => ({
      ...fill(declared),
      exclusions: declared.exclusions.map(fill)
    }));
    const stated = inherited("managed");
    const isImport = ({ scope, type }) => scope === "import" && type === "pom";
    const imports = stated.filter(isImport).map(({ group: group2, artifact, version }) => ({ group: group2, artifact, version }));
    await Promise.all(imports.map((bom) => source(bom, true)));
    const imported = [];
    for (const bom of imports) imported.push(...(await build(bom, extendTrail(trail, coordinate)))?.managed ?? []);
    const managed = firstOfEach([...stated.filter((declared) => !isImport(declared)), ...imported]);
    const dependencies = inherited("dependencies").map((declared) => {
      const rule = managed.get(managementKey(declared)) ?? declared;
      const exclusions = declared.exclusions.length > 0 ? declared.exclusions : rule.exclusions;
      return {
        ...declared,
        version: declared.version || rule.version,
        scope: declared.scope || rule.scope,
        exclusions
      };
    });
    const model = {
      packaging: fill(pom).packaging,
      relocation: pom.relocation && fill(pom.relocation),
      dependencies,
      managed: [...managed.values()]
    };
    finished.set(formatDependency(coordinate), model);
    return model;
  }
  const plain = ({ group: group2, artifact, version }) => ({ group: group2, artifact, version });
  return memoize(
    (coordinate) => formatDependency(plain(coordinate)),
    (coordinate) => build(plain(coordinate), [])
  );
}
var MAX_CHAIN;
var init_model = __esm({
  "src/artifacts/maven/model.ts"() {
    "use strict";
    init_async();
    init_errors();
    init_coordinates();
    init_pom();
    MAX_CHAIN = 32;
  }
});

// src/artifacts/maven/graph.ts
function keyOf({ group: group2, artifact, classifier = "", extension = "jar" }) {
  return [group2, artifact, classifier, extension].join(":");
}
function isExcluded({ group: group2, artifact }, exclusions = []) {
  return exclusions.some((rule) => [group2, "*"].includes(rule.group) && [artifact, "*"].includes(rule.artifact));
}
function neededAtRunTime({ scope, optional: optional2, type }) {
  return ["", "compile", "runtime"].includes(scope) && optional2 !== "true" && (type === "pom" || JAR_TYPES.includes(type));
}
function childrenOf(node) {
  const inherited = node.dependency.exclusions ?? [];
  return (node.model?.dependencies ?? []).filter((declared) => neededAtRunTime(declared) && !isExcluded(declared, inherited)).map(({ group: group2, artifact, version, type, classifier, exclusions }) => ({
    parent: node,
    dependency: {
      group: group2,
      artifact,
      version,
      classifier: classifier || (type === "test-jar" ? "tests" : void 0),
      extension: type === "pom" ? "pom" : void 0,
      exclusions: [...inherited, ...exclusions]
    }
  }));
}
async function load(wanted, source, accept, trail = []) {
  const dependency = { ...wanted, version: await source.pin(wanted, accept) };
  const model = await source.model(dependency);
  const to = model?.relocation;
  const moved = to && {
    group: to.group || dependency.group,
    artifact: to.artifact || dependency.artifact,
    version: to.version || dependency.version
  };
  if (!moved || formatDependency({ ...dependency, ...moved }) === formatDependency(dependency))
    return { dependency, model, children: [] };
  return load({ ...dependency, ...moved }, source, accept, extendTrail(trail, dependency));
}
async function select(roots, source, ranges) {
  const fits = (dependency) => (version) => [...ranges.get(keyOf(dependency)) ?? []].every((range2) => inRange(version, range2));
  const top = { children: [] };
  const winners = /* @__PURE__ */ new Map();
  let level = roots.map((dependency) => ({ dependency, parent: top }));
  while (level.length > 0) {
    for (const { dependency } of level.filter((candidate) => isRange(candidate.dependency.version))) {
      const key2 = keyOf(dependency);
      const known = ranges.get(key2) ?? /* @__PURE__ */ new Set();
      if (known.has(dependency.version)) continue;
      ranges.set(key2, known.add(dependency.version));
      const winner = winners.get(key2);
      if (winner && !inRange(winner.version, dependency.version)) return void 0;
    }
    const open5 = /* @__PURE__ */ new Map();
    for (const candidate of level) {
      const { dependency } = candidate;
      const possible = isDynamic(dependency.version) || fits(dependency)(dependency.version);
      if (possible && !winners.has(keyOf(dependency)) && !open5.has(keyOf(dependency)))
        open5.set(keyOf(dependency), candidate);
    }
    if (winners.size + open5.size > MAX_ARTIFACTS) {
      throw new Failure(`The drivers need more than ${MAX_ARTIFACTS} artifacts.`, { remedy: "Check the coordinates." });
    }
    const loaded = await Promise.all(
      [...open5.values()].map(async ({ dependency, parent }) => ({
        parent,
        node: await load(dependency, source, fits(dependency))
      }))
    );
    level = [];
    for (const { parent, node } of loaded) {
      const excluded = isExcluded(node.dependency, parent.dependency?.exclusions);
      if (excluded || winners.has(keyOf(node.dependency))) continue;
      winners.set(keyOf(node.dependency), node.dependency);
      parent.children.push(node);
      for (const jar of jarsOf(node)) source.chosen(jar);
      level.push(...childrenOf(node));
    }
  }
  return top.children;
}
function jarsOf({ dependency, model }) {
  if (dependency.extension === "pom") return [];
  return [{ ...dependency, optional: model?.packaging === "pom" && !dependency.classifier && !dependency.extension }];
}
function inPreorder(nodes) {
  return nodes.flatMap((node) => [node, ...inPreorder(node.children)]);
}
async function resolveGraph(roots, source) {
  const ranges = /* @__PURE__ */ new Map();
  let tree;
  while (!tree) tree = await select(roots, source, ranges);
  return inPreorder(tree).flatMap(jarsOf);
}
var MAX_ARTIFACTS, JAR_TYPES;
var init_graph = __esm({
  "src/artifacts/maven/graph.ts"() {
    "use strict";
    init_errors();
    init_coordinates();
    init_model();
    init_versions();
    MAX_ARTIFACTS = 1e3;
    JAR_TYPES = ["", "jar", "bundle", "test-jar", "ejb", "ejb-client", "maven-plugin"];
  }
});

// src/artifacts/download.ts
function openDownloads(store, sources, platform, env, log, stop2) {
  const closing = new AbortController();
  const signal = AbortSignal.any([stop2, closing.signal]);
  (0, import_node_events2.setMaxListeners)(0, signal);
  const http2 = httpClient(env, sources.proxies, signal);
  const artifacts = artifactStore(store, sources, new Fetcher(http2, log, signal), log);
  const started = [];
  return {
    /** The version that each dynamic one stands for today. */
    pinned: (dependencies) => Promise.all(dependencies.map((dependency) => artifacts.pin(dependency))),
    async resolve(roots) {
      const asked = new Set(roots);
      const graph = await resolveGraph(roots, {
        model: modelBuilder(artifacts.pom, platform),
        pin(dependency, accept) {
          artifacts.state.changeable ||= isDynamic(dependency.version) && !asked.has(dependency);
          return artifacts.pin(dependency, accept);
        },
        chosen: (jar) => started.push(awaitedLater(artifacts.jar(jar)))
      });
      const files = await Promise.all(graph.map((jar) => artifacts.jar(jar)));
      return { jars: files.filter((file) => file !== void 0), changeable: artifacts.state.changeable };
    },
    async close() {
      closing.abort();
      http2.close();
      await Promise.allSettled(started);
    }
  };
}
var import_node_events2;
var init_download = __esm({
  "src/artifacts/download.ts"() {
    "use strict";
    import_node_events2 = require("node:events");
    init_async();
    init_artifacts();
    init_fetcher();
    init_client();
    init_graph();
    init_model();
    init_versions();
  }
});

// src/artifacts/manifest.ts
async function recall(store, key2) {
  try {
    const manifest = JSON.parse(await (0, import_promises25.readFile)(manifestFile(store, key2), "utf8"));
    const jars = manifest.map((entry) => import_node_path43.default.resolve(store, entry.path));
    if (!jars.every((jar) => isInside(store, jar))) return void 0;
    const hashes = await Promise.all(jars.map((jar) => ifPresent(hashFile(jar, "sha256"))));
    return manifest.every(({ sha256 }, index) => sha256 && sha256 === hashes[index]) ? jars : void 0;
  } catch {
    return void 0;
  }
}
async function remember(store, key2, jars) {
  const manifest = await Promise.all(
    jars.map(async (jar) => ({ path: displayPath(store, jar), sha256: await hashFile(jar, "sha256") }))
  );
  await writeAtomically(manifestFile(store, key2), JSON.stringify(manifest));
}
async function transfer(from, to, key2) {
  const jars = await recall(from, key2);
  if (!jars) return void 0;
  const copies = jars.map((jar) => ({ jar, copy: import_node_path43.default.join(to, import_node_path43.default.relative(from, jar)) }));
  for (const { jar, copy } of copies) await publish(copy, (partial) => (0, import_promises25.copyFile)(jar, partial));
  await writeAtomically(manifestFile(to, key2), await (0, import_promises25.readFile)(manifestFile(from, key2)));
  return copies.map(({ copy }) => copy);
}
async function staged(store, log, step) {
  let staging;
  try {
    await (0, import_promises25.mkdir)(store, { recursive: true });
    staging = await (0, import_promises25.mkdtemp)(import_node_path43.default.join(store, ".staging-"));
    await (0, import_promises25.mkdir)(import_node_path43.default.join(staging, "drivers"));
    return await step(import_node_path43.default.join(staging, "drivers"));
  } catch (error2) {
    log.info(`The driver cache was not used: ${messageOf(error2)}`);
    return void 0;
  } finally {
    if (staging) await (0, import_promises25.rm)(staging, { recursive: true, force: true });
  }
}
function restoreFrom(cache, store, key2, log) {
  return staged(store, log, async (staging) => {
    if (!await cache.restore(key2, staging)) return void 0;
    const jars = await transfer(staging, store, key2);
    if (!jars) throw new Error("its entry is damaged");
    return jars;
  });
}
async function saveTo(cache, store, key2, log) {
  await staged(store, log, async (staging) => await transfer(store, staging, key2) && cache.save(key2, staging));
}
var import_promises25, import_node_path43, manifestFile;
var init_manifest = __esm({
  "src/artifacts/manifest.ts"() {
    "use strict";
    import_promises25 = require("node:fs/promises");
    import_node_path43 = __toESM(require("node:path"), 1);
    init_digest();
    init_errors();
    init_files();
    init_jar_file();
    manifestFile = (store, key2) => import_node_path43.default.join(store, ".resolved", `${key2}.json`);
  }
});

// src/artifacts/resolve.ts
function inFlatDirectory(dependency, { flatDirectories }) {
  const { group: group2, artifact, version, classifier, extension = "jar" } = dependency;
  const names = [
    [artifact, version, classifier],
    [artifact, classifier]
  ].map((parts) => `${parts.filter(Boolean).join("-")}.${extension}`);
  const file = flatDirectories.flatMap((directory) => names.map((name3) => import_node_path44.default.join(directory, name3))).find(kindOf);
  if (file || group2) return file;
  throw new Failure(
    `No flat directory holds ${names[0]}, and ${formatDependency(dependency)} has no group to find it by.`,
    {
      remedy: `Put the jar in the profile's jdbc/ directory${flatDirectories.length > 0 ? ` or in ${flatDirectories.join(", ")}` : ""}.`
    }
  );
}
async function checkJars(jars) {
  for (const file of jars) {
    if (!kindOf(file))
      throw new Failure("The driver file does not exist.", { file, remedy: "Put it there, or correct the profile." });
    if (kindOf(file) === "file" && await jarFault(file)) {
      throw new Failure("The driver file is not a whole jar.", {
        file,
        remedy: "Fetch it again; if it is in Git LFS, check out with lfs: true."
      });
    }
  }
}
async function resolveDependencies(request, settings, { log, signal, cache }) {
  const platform = platformOf(settings.env);
  const sources = await request.findSources(platform);
  const flat = request.dependencies.map((dependency) => inFlatDirectory(dependency, sources));
  const flatJars = flat.filter((file) => file !== void 0);
  const roots = request.dependencies.filter((_, index) => !flat[index]);
  if (roots.length === 0) return { classpath: flatJars, cacheHit: false };
  const urls = sources.remotes.map(({ url }) => url);
  const store = import_node_path44.default.join(settings.home, "drivers", digest(urls, 12));
  const downloads = openDownloads(store, sources, platform, settings.env, log, signal);
  try {
    const decisive = [roots, await downloads.pinned(roots), urls, { ...platform, "java.version": void 0 }];
    const key2 = `db-matrix-drivers-v1-${digest(decisive, 40)}`;
    const remote = settings.cache ? cache : void 0;
    const known = await recall(store, key2) ?? (remote && await restoreFrom(remote, store, key2, log));
    if (known) return { classpath: [...known, ...flatJars], cacheHit: true };
    const { jars, changeable } = await downloads.resolve(roots);
    if (!changeable) {
      await remember(store, key2, jars);
      if (remote) await saveTo(remote, store, key2, log);
    }
    return { classpath: [...jars, ...flatJars], cacheHit: false };
  } finally {
    await downloads.close();
  }
}
async function resolveDrivers(request, settings, context) {
  await checkJars(request.jars);
  const { classpath, cacheHit } = request.dependencies.length > 0 ? await resolveDependencies(request, settings, context) : { classpath: [], cacheHit: false };
  return { classpath: [.../* @__PURE__ */ new Set([...classpath, ...request.jars])], cacheHit };
}
var import_node_path44;
var init_resolve = __esm({
  "src/artifacts/resolve.ts"() {
    "use strict";
    import_node_path44 = __toESM(require("node:path"), 1);
    init_digest();
    init_errors();
    init_files();
    init_coordinates();
    init_download();
    init_jar_file();
    init_manifest();
    init_activation();
  }
});

// src/integrations/repositories/ask.ts
function listIn(answer, name3) {
  const items = [];
  for (const [key2, value] of Object.entries(answer)) {
    const [list, index, field = ""] = key2.split(".");
    if (list === name3) items[Number(index)] = { ...items[Number(index)], [field]: value };
  }
  return items.filter(Boolean);
}
function withoutIntegration(env) {
  const cleaned = Object.entries(env).map(([name3, value]) => {
    const isOptions = /_(OPTS|ARGS)$/.test(name3);
    return [name3, isOptions ? value?.replace(OUR_OPTIONS, "").trim() : value];
  });
  return Object.fromEntries(cleaned.filter(([name3, value]) => value && name3 !== "DB_MATRIX_HANDOFF"));
}
function fingerprintOf(files, env) {
  const texts2 = files.map((file) => kindOf(file) === "file" ? (0, import_node_fs15.readFileSync)(file, "latin1") : "");
  const mentioned = new Set(texts2.join(" ").match(/\w+/g));
  const variables2 = Object.entries(env).filter(([name3]) => TOOL_VARIABLE.test(name3) || mentioned.has(name3));
  return digest([files, texts2, variables2.sort()], 40);
}
function holdsCredentials(answer) {
  return Object.entries(answer).some(([key2, value]) => key2.endsWith(".password") || /\/\/[^/]*@/.test(value));
}
async function runQuestion(question, env, { signal, undoLog }) {
  const directory = await (0, import_promises26.mkdtemp)(import_node_path45.default.join((0, import_node_os8.tmpdir)(), "db-matrix-ask-"));
  const file = import_node_path45.default.join(directory, "answer.properties");
  try {
    for (const [name3, text4] of Object.entries(question.project))
      await writeAtomically(import_node_path45.default.join(directory, name3), text4);
    const options = { cwd: directory, env: { ...env, DB_MATRIX_ANSWER: file }, signal, limit: TIME_LIMIT2, undoLog };
    const { stdout, stderr } = await captureCommand(question.command, options);
    const text3 = await ifPresent((0, import_promises26.readFile)(file, "latin1"));
    if (text3 === void 0) throw new Error((stdout + stderr).trim().slice(0, 1e3) || "it gave no answer");
    return readProperties(text3);
  } finally {
    await (0, import_promises26.rm)(directory, { recursive: true, force: true });
  }
}
async function recall2(file) {
  try {
    return JSON.parse(await (0, import_promises26.readFile)(file, "utf8"));
  } catch {
    return void 0;
  }
}
async function ask(question, context) {
  const { settings, log, signal } = context;
  const env = withoutIntegration(settings.env);
  const memory = import_node_path45.default.join(settings.home, "repositories", `${digest([question.command, question.project])}.json`);
  const known = await recall2(memory);
  if (known && known.fingerprint === fingerprintOf(question.dependsOn(known.answer), env)) return known.answer;
  const program = import_node_path45.default.basename(question.command[0] ?? "");
  log.info(`Asking ${program} for its repositories`);
  try {
    const answer = await runQuestion(question, env, context);
    const fingerprint = fingerprintOf(question.dependsOn(answer), env);
    if (!holdsCredentials(answer)) await writeAtomically(memory, JSON.stringify({ answer, fingerprint }), 384);
    return answer;
  } catch (error2) {
    signal.throwIfAborted();
    log.info(`${program} did not tell its repositories, so its files are read. DB_MATRIX_DEBUG=1 shows why`);
    log.debug(messageOf(error2));
    return void 0;
  }
}
var import_node_fs15, import_promises26, import_node_os8, import_node_path45, TIME_LIMIT2, TOOL_VARIABLE, OUR_OPTIONS;
var init_ask = __esm({
  "src/integrations/repositories/ask.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_promises26 = require("node:fs/promises");
    import_node_os8 = require("node:os");
    import_node_path45 = __toESM(require("node:path"), 1);
    init_command();
    init_digest();
    init_errors();
    init_files();
    init_properties();
    TIME_LIMIT2 = 5 * 6e4;
    TOOL_VARIABLE = /^(MAVEN_|MVNW_|GRADLE_|ORG_GRADLE_|_?JAVA_|JDK_|HOME$)/;
    OUR_OPTIONS = /(^|\s)-D(db-matrix\.id|maven\.ext\.class\.path)=\S*/g;
  }
});

// src/integrations/repositories/gradle.ts
function nearest2(name3, { root, projectDir }) {
  return upTo(root, projectDir).map((directory) => import_node_path46.default.join(directory, name3)).find(kindOf);
}
function programsOf(settings) {
  const wrapper = nearest2(process.platform === "win32" ? "gradlew.bat" : "gradlew", settings);
  const installed = findCommand("gradle", settings.env);
  const namesInstalled = invocationOf("gradle", settings)[0] === "gradle";
  return (namesInstalled ? [installed, wrapper] : [wrapper, installed]).filter((program) => program !== void 0);
}
function scriptsInCommand(settings) {
  const names = optionValues(invocationOf("gradle", settings), "-I", "--init-script");
  return names.map((name3) => import_node_path46.default.resolve(settings.cwd, name3));
}
function initScripts(settings) {
  const home = gradleHomeOf(settings);
  const installed = findCommand("gradle", settings.env);
  const directories = [home, ...installed ? [homeOf(installed)] : []].map((each) => import_node_path46.default.join(each, "init.d"));
  const inDirectories = directories.filter((directory) => kindOf(directory) === "directory").flatMap((directory) => (0, import_node_fs16.readdirSync)(directory).map((name3) => import_node_path46.default.join(directory, name3))).filter((file) => /\.gradle(\.kts)?$/.test(file) && !import_node_path46.default.basename(file).startsWith("db-matrix-"));
  const inHome = ["init.gradle", "init.gradle.kts"].map((name3) => import_node_path46.default.join(home, name3));
  return [...scriptsInCommand(settings), ...inHome, ...inDirectories].filter((file) => kindOf(file) === "file");
}
function mayHaveGradleMirror(settings) {
  return initScripts(settings).some((file) => /repositor|apply/i.test(readText(file)));
}
async function viewOfGradle(context) {
  const { settings } = context;
  const home = gradleHomeOf(settings);
  const ownProperties = nearest2("gradle.properties", settings);
  const project = {
    "settings.gradle": SETTINGS_SCRIPT,
    "build.gradle": BUILD_SCRIPT,
    "gradle.properties": ownProperties ? readText(ownProperties) : ""
  };
  const scripts = scriptsInCommand(settings).flatMap((file) => ["--init-script", file]);
  const files = [...initScripts(settings), import_node_path46.default.join(home, "gradle.properties")];
  for (const program of programsOf(settings)) {
    const command = [program, "--no-daemon", "--quiet", "--gradle-user-home", home, ...scripts, "help"];
    const answer = await ask({ command, project, dependsOn: () => [(0, import_node_fs16.realpathSync)(program), ...files] }, context);
    if (!answer) continue;
    const view = { repositories: [] };
    for (const { url = "", username, password } of listIn(answer, "repository")) {
      if (url.replace(/\/$/, "") === answer.central?.replace(/\/$/, "")) view.central = url;
      else if (/^(https?|file):/.test(url))
        view.repositories.push({ ...parseRepository(url, home), ...username && { username, password } });
    }
    return view;
  }
  return void 0;
}
function gradleProxies(settings) {
  const files = [nearest2("gradle.properties", settings), import_node_path46.default.join(gradleHomeOf(settings), "gradle.properties")];
  const properties = {};
  for (const file of files) if (file && kindOf(file)) Object.assign(properties, readProperties(readText(file), file));
  return ["https", "http"].flatMap((protocol) => {
    const setting = (name3) => properties[`systemProp.${protocol}.proxy${name3}`];
    if (!setting("Host")) return [];
    const address = `${setting("Host")}:${setting("Port") ?? (protocol === "https" ? 443 : 80)}`;
    const except = (properties["systemProp.http.nonProxyHosts"] ?? "localhost|127.*").split("|");
    return [{ protocol, address, username: setting("User"), password: setting("Password"), except }];
  });
}
var import_node_fs16, import_node_path46, SETTINGS_SCRIPT, BUILD_SCRIPT;
var init_gradle = __esm({
  "src/integrations/repositories/gradle.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    import_node_path46 = __toESM(require("node:path"), 1);
    init_coordinates();
    init_files();
    init_properties();
    init_read_text();
    init_tools();
    init_words();
    init_build_tools();
    init_ask();
    SETTINGS_SCRIPT = "rootProject.name = 'empty'\ngradle.ext.emptySettings = settings\n";
    BUILD_SCRIPT = `
try {
    repositories { mavenCentral() }
} catch (Exception onlySettingsMayHaveRepositories) {
}
gradle.taskGraph.whenReady {
    def settings = gradle.emptySettings
    def shared = settings.hasProperty('dependencyResolutionManagement') ? settings.dependencyResolutionManagement.repositories : []
    def answer = new Properties()
    answer.central = ArtifactRepositoryContainer.MAVEN_CENTRAL_URL
    (shared.toList() + repositories.toList()).findAll { it instanceof MavenArtifactRepository }.eachWithIndex { repository, index ->
        answer.setProperty("repository.\${index}.url", repository.url.toString())
        try {
            if (repository.credentials.username) {
                answer.setProperty("repository.\${index}.username", repository.credentials.username)
                answer.setProperty("repository.\${index}.password", repository.credentials.password ?: '')
            }
        } catch (IllegalStateException notAPassword) {
        }
    }
    new File(System.getenv('DB_MATRIX_ANSWER')).withOutputStream { answer.store(it, null) }
}
`;
  }
});

// src/integrations/repositories/ask-maven.ts
function mavenStartUpScripts(env) {
  if (env.MAVEN_SKIP_RC) return [];
  const own = [".mavenrc", "mavenrc_pre.cmd", "mavenrc_pre.bat", "mavenrc.cmd"].map(
    (name3) => import_node_path47.default.join(userHome(env), name3)
  );
  return ["/usr/local/etc/mavenrc", "/etc/mavenrc", ...own].filter(kindOf);
}
function emptyProject({ base, properties }) {
  const definitions = [...properties].filter(([name3, value]) => name3 !== "maven.ext.class.path" && name3 !== "user.home" && !/\s/.test(value)).map(([name3, value]) => `-D${name3}=${value}
`);
  const project = { "pom.xml": EMPTY_POM, ".mvn/maven.config": definitions.join("") };
  for (const name3 of [...PROJECT_FILES, "jvm.config"]) {
    const file = import_node_path47.default.join(base, ".mvn", name3);
    if (kindOf(file)) project[`.mvn/${name3}`] = readText(file);
  }
  return project;
}
async function askMaven(program, options, context) {
  const command = [program, "--batch-mode", "--offline", "--quiet", `-Dmaven.ext.class.path=${JVM_HELPER}`, "validate"];
  if (options.userSettings) command.push("--settings", options.userSettings);
  if (options.globalSettings) command.push("-gs", options.globalSettings);
  if (options.profiles.length > 0) command.push(`-P${options.profiles.join(",")}`);
  const ownFiles = [
    (0, import_node_fs17.realpathSync)(program),
    import_node_path47.default.join(options.base, ".mvn", "wrapper", "maven-wrapper.properties"),
    ...mavenStartUpScripts(context.settings.env),
    ...options.homes.flatMap((home) => PROJECT_FILES.map((name3) => import_node_path47.default.join(home, ".m2", name3)))
  ];
  const answer = await ask(
    {
      command,
      project: emptyProject(options),
      dependsOn: ({ userSettings: userSettings2 = "", globalSettings: globalSettings2 = "" } = {}) => [...ownFiles, userSettings2, globalSettings2]
    },
    context
  );
  if (!answer) return void 0;
  const { localRepository = "", userSettings = "", globalSettings = "" } = answer;
  return {
    localRepository,
    userSettings,
    globalSettings,
    repositories: listIn(answer, "repository").map(({ id = "", url = "" }) => ({ id, url })),
    mirrors: listIn(answer, "mirror").map(({ id = "", url = "", mirrorOf = "", blocked }) => ({
      id,
      url,
      mirrorOf,
      blocked: blocked === "true"
    }))
  };
}
var import_node_fs17, import_node_path47, EMPTY_POM, PROJECT_FILES;
var init_ask_maven = __esm({
  "src/integrations/repositories/ask-maven.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path47 = __toESM(require("node:path"), 1);
    init_assets();
    init_files();
    init_read_text();
    init_tools();
    init_ask();
    EMPTY_POM = '<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion><groupId>db-matrix</groupId><artifactId>empty</artifactId><version>1</version><packaging>pom</packaging></project>';
    PROJECT_FILES = ["settings.xml", "maven.properties", "maven-user.properties", "maven-system.properties"];
  }
});

// node_modules/fflate/esm/index.mjs
function inflateSync(data, opts) {
  return inflt(data, { i: 2 }, opts && opts.out, opts && opts.dictionary);
}
function strFromU8(dat, latin1) {
  if (latin1) {
    var r = "";
    for (var i2 = 0; i2 < dat.length; i2 += 16384)
      r += String.fromCharCode.apply(null, dat.subarray(i2, i2 + 16384));
    return r;
  } else if (td) {
    return td.decode(dat);
  } else {
    var _a3 = dutf8(dat), s = _a3.s, r = _a3.r;
    if (r.length)
      err(8);
    return s;
  }
}
function unzipSync(data, opts) {
  var files = /* @__PURE__ */ Object.create(null);
  var l = data.length;
  var e = l - 22;
  for (; b4(data, e) != 101010256; --e) {
    if (e < 0 || l - e > 65558)
      err(13);
  }
  ;
  var c = b2(data, e + 8);
  var o = b4(data, e + 16);
  if (b4(data, e - 20) == 117853008) {
    var ze = b8(data, e - 12);
    if (b4(data, ze) == 101075792) {
      c = b4(data, ze + 32);
      o = b8(data, ze + 48);
    }
  }
  if (!c)
    return files;
  var fltr = opts && opts.filter;
  var fnd = opts && opts.filenameDecoder;
  for (var i2 = 0; i2 < c; ++i2) {
    var _a3 = zh(data, o, fnd), c_1 = _a3[0], mtm = _a3[1], sc = _a3[2], su = _a3[3], fn = _a3[4], no = _a3[5], ea = _a3[6], off = _a3[7], b = slzh(data, off);
    o = no;
    if (o > l || b + sc > l || c_1 == 8 && su > sc * 1032)
      err(13);
    if (!fltr || fltr({
      name: fn,
      compression: c_1,
      mtime: mtm,
      attrs: ea,
      size: sc,
      originalSize: su
    })) {
      if (!c_1)
        files[fn] = slc(data, b, b + sc);
      else if (c_1 == 8)
        files[fn] = inflateSync(data.subarray(b, b + sc), { out: new u8(su) });
      else
        err(14, "unknown compression type " + c_1);
    }
  }
  return files;
}
var import_module, require2, _a2, Worker, isMarkedAsUntransferable, u8, u16, i32, fleb, fdeb, clim, freb, _a2, fl, revfl, _b, fd, revfd, rev, x, i, hMap, flt, i, i, i, i, fdt, i, flrm, fdrm, max, bits, bits16, shft, slc, ec, err, inflt, et, b2, b4, b8, td, tds, dutf8, slzh, dzs, rzd, zh, z64hs;
var init_esm4 = __esm({
  "node_modules/fflate/esm/index.mjs"() {
    import_module = require("module");
    require2 = (0, import_module.createRequire)("/");
    try {
      _a2 = require2("worker_threads"), Worker = _a2.Worker, isMarkedAsUntransferable = _a2.isMarkedAsUntransferable;
    } catch (e) {
    }
    u8 = Uint8Array;
    u16 = Uint16Array;
    i32 = Int32Array;
    fleb = new u8([
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      1,
      1,
      1,
      1,
      2,
      2,
      2,
      2,
      3,
      3,
      3,
      3,
      4,
      4,
      4,
      4,
      5,
      5,
      5,
      5,
      0,
      /* unused */
      0,
      0,
      /* impossible */
      0
    ]);
    fdeb = new u8([
      0,
      0,
      0,
      0,
      1,
      1,
      2,
      2,
      3,
      3,
      4,
      4,
      5,
      5,
      6,
      6,
      7,
      7,
      8,
      8,
      9,
      9,
      10,
      10,
      11,
      11,
      12,
      12,
      13,
      13,
      /* unused */
      0,
      0
    ]);
    clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
    freb = function(eb, start3) {
      var b = new u16(31);
      for (var i2 = 0; i2 < 31; ++i2) {
        b[i2] = start3 += 1 << eb[i2 - 1];
      }
      var r = new i32(b[30]);
      for (var i2 = 1; i2 < 30; ++i2) {
        for (var j = b[i2]; j < b[i2 + 1]; ++j) {
          r[j] = j - b[i2] << 5 | i2;
        }
      }
      return { b, r };
    };
    _a2 = freb(fleb, 2);
    fl = _a2.b;
    revfl = _a2.r;
    fl[28] = 258, revfl[258] = 28;
    _b = freb(fdeb, 0);
    fd = _b.b;
    revfd = _b.r;
    rev = new u16(32768);
    for (i = 0; i < 32768; ++i) {
      x = (i & 43690) >> 1 | (i & 21845) << 1;
      x = (x & 52428) >> 2 | (x & 13107) << 2;
      x = (x & 61680) >> 4 | (x & 3855) << 4;
      rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
    }
    hMap = (function(cd, mb, r) {
      var s = cd.length;
      var i2 = 0;
      var l = new u16(mb);
      for (; i2 < s; ++i2) {
        if (cd[i2])
          ++l[cd[i2] - 1];
      }
      var le = new u16(mb);
      for (i2 = 1; i2 < mb; ++i2) {
        le[i2] = le[i2 - 1] + l[i2 - 1] << 1;
      }
      var co;
      if (r) {
        co = new u16(1 << mb);
        var rvb = 15 - mb;
        for (i2 = 0; i2 < s; ++i2) {
          if (cd[i2]) {
            var sv = i2 << 4 | cd[i2];
            var r_1 = mb - cd[i2];
            var v = le[cd[i2] - 1]++ << r_1;
            for (var m = v | (1 << r_1) - 1; v <= m; ++v) {
              co[rev[v] >> rvb] = sv;
            }
          }
        }
      } else {
        co = new u16(s);
        for (i2 = 0; i2 < s; ++i2) {
          if (cd[i2]) {
            co[i2] = rev[le[cd[i2] - 1]++] >> 15 - cd[i2];
          }
        }
      }
      return co;
    });
    flt = new u8(288);
    for (i = 0; i < 144; ++i)
      flt[i] = 8;
    for (i = 144; i < 256; ++i)
      flt[i] = 9;
    for (i = 256; i < 280; ++i)
      flt[i] = 7;
    for (i = 280; i < 288; ++i)
      flt[i] = 8;
    fdt = new u8(32);
    for (i = 0; i < 32; ++i)
      fdt[i] = 5;
    flrm = /* @__PURE__ */ hMap(flt, 9, 1);
    fdrm = /* @__PURE__ */ hMap(fdt, 5, 1);
    max = function(a) {
      var m = a[0];
      for (var i2 = 1; i2 < a.length; ++i2) {
        if (a[i2] > m)
          m = a[i2];
      }
      return m;
    };
    bits = function(d, p, m) {
      var o = p / 8 | 0;
      return (d[o] | d[o + 1] << 8) >> (p & 7) & m;
    };
    bits16 = function(d, p) {
      var o = p / 8 | 0;
      return (d[o] | d[o + 1] << 8 | d[o + 2] << 16) >> (p & 7);
    };
    shft = function(p) {
      return (p + 7) / 8 | 0;
    };
    slc = function(v, s, e) {
      if (s == null || s < 0)
        s = 0;
      if (e == null || e > v.length)
        e = v.length;
      return new u8(v.subarray(s, e));
    };
    ec = [
      "unexpected EOF",
      "invalid block type",
      "invalid length/literal",
      "invalid distance",
      "stream finished",
      "no stream handler",
      ,
      // determined by compression function
      "no callback",
      "invalid UTF-8 data",
      "invalid extra field",
      "date not in range 1980-2099",
      "filename too long",
      "stream finishing",
      "invalid zip data",
      // determined by unknown compression method
      "comment too long"
    ];
    err = function(ind, msg, nt) {
      var e = new Error(msg || ec[ind]);
      e.code = ind;
      if (Error.captureStackTrace)
        Error.captureStackTrace(e, err);
      if (!nt)
        throw e;
      return e;
    };
    inflt = function(dat, st, buf, dict) {
      var sl = dat.length, dl = dict ? dict.length : 0, tbts = sl * 8;
      var noBuf = !buf, fst = st.i;
      var resize = noBuf || fst != 2;
      var final = st.f || 0, pos = st.p || 0, bt = st.b || 0, lm = st.l, dm = st.d, lbt = st.m, dbt = st.n;
      if (!sl || final && !lm)
        return noBuf ? new u8(0) : buf.subarray(0, st.b || 0);
      if (noBuf)
        buf = new u8(sl * 3);
      var cbuf = function(l2) {
        var bl = buf.length;
        if (l2 > bl) {
          var nbuf = new u8(Math.max(bl * 2, l2));
          nbuf.set(buf);
          buf = nbuf;
        }
      };
      do {
        if (!lm) {
          final = bits(dat, pos, 1);
          var type = bits(dat, pos + 1, 3);
          pos += 3;
          if (!type) {
            var s = shft(pos) + 4, l = dat[s - 4] | dat[s - 3] << 8, t = s + l;
            if (t > sl) {
              if (fst)
                err(0);
              break;
            }
            if (resize)
              cbuf(bt + l);
            buf.set(dat.subarray(s, Math.min(t, s + buf.length - bt)), bt);
            st.b = bt += l, st.p = pos = t * 8, st.f = final;
            continue;
          } else if (type == 1)
            lm = flrm, dm = fdrm, lbt = 9, dbt = 5;
          else if (type == 2) {
            var hLit = bits(dat, pos, 31) + 257, hcLen = bits(dat, pos + 10, 15) + 4;
            var tl = hLit + bits(dat, pos + 5, 31) + 1;
            pos += 14;
            var ldt = new u8(tl);
            var clt = new u8(19);
            for (var i2 = 0; i2 < hcLen; ++i2) {
              clt[clim[i2]] = bits(dat, pos + i2 * 3, 7);
            }
            pos += hcLen * 3;
            var clb = max(clt), clbmsk = (1 << clb) - 1;
            var clm = hMap(clt, clb, 1);
            for (var i2 = 0; i2 < tl; ) {
              var r = clm[bits(dat, pos, clbmsk)];
              pos += r & 15;
              var s = r >> 4;
              if (s < 16) {
                ldt[i2++] = s;
              } else {
                var c = 0, n = 0;
                if (s == 16)
                  n = 3 + bits(dat, pos, 3), pos += 2, c = ldt[i2 - 1];
                else if (s == 17)
                  n = 3 + bits(dat, pos, 7), pos += 3;
                else if (s == 18)
                  n = 11 + bits(dat, pos, 127), pos += 7;
                while (n--)
                  ldt[i2++] = c;
              }
            }
            var lt = ldt.subarray(0, hLit), dt = ldt.subarray(hLit);
            lbt = max(lt);
            dbt = max(dt);
            lm = hMap(lt, lbt, 1);
            dm = hMap(dt, dbt, 1);
          } else
            err(1);
          if (pos > tbts) {
            if (fst)
              err(0);
            break;
          }
        }
        if (resize)
          cbuf(bt + 131072);
        var lms = (1 << lbt) - 1, dms = (1 << dbt) - 1;
        var lpos = pos;
        for (; ; lpos = pos) {
          var c = lm[bits16(dat, pos) & lms], sym = c >> 4;
          pos += c & 15;
          if (pos > tbts) {
            if (fst)
              err(0);
            break;
          }
          if (!c)
            err(2);
          if (sym < 256)
            buf[bt++] = sym;
          else if (sym == 256) {
            lpos = pos, lm = null;
            break;
          } else {
            var add = sym - 254;
            if (sym > 264) {
              var i2 = sym - 257, b = fleb[i2];
              add = bits(dat, pos, (1 << b) - 1) + fl[i2];
              pos += b;
            }
            var d = dm[bits16(dat, pos) & dms], dsym = d >> 4;
            if (!d)
              err(3);
            pos += d & 15;
            var dt = fd[dsym];
            if (dsym > 3) {
              var b = fdeb[dsym];
              dt += bits16(dat, pos) & (1 << b) - 1, pos += b;
            }
            if (pos > tbts) {
              if (fst)
                err(0);
              break;
            }
            if (resize)
              cbuf(bt + 131072);
            var end = bt + add;
            if (bt < dt) {
              var shift = dl - dt, dend = Math.min(dt, end);
              if (shift + bt < 0)
                err(3);
              for (; bt < dend; ++bt)
                buf[bt] = dict[shift + bt];
            }
            for (; bt < end; ++bt)
              buf[bt] = buf[bt - dt];
          }
        }
        st.l = lm, st.p = lpos, st.b = bt, st.f = final;
        if (lm)
          final = 1, st.m = lbt, st.d = dm, st.n = dbt;
      } while (!final && (resize || bt < buf.length));
      return bt != buf.length && noBuf ? slc(buf, 0, bt) : buf.subarray(0, bt);
    };
    et = /* @__PURE__ */ new u8(0);
    b2 = function(d, b) {
      return d[b] | d[b + 1] << 8;
    };
    b4 = function(d, b) {
      return (d[b] | d[b + 1] << 8 | d[b + 2] << 16 | d[b + 3] << 24) >>> 0;
    };
    b8 = function(d, b) {
      return b4(d, b) + b4(d, b + 4) * 4294967296;
    };
    td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
    tds = 0;
    try {
      td.decode(et, { stream: true });
      tds = 1;
    } catch (e) {
    }
    dutf8 = function(d) {
      for (var r = "", i2 = 0; ; ) {
        var c = d[i2++];
        var eb = (c > 127) + (c > 223) + (c > 239);
        if (i2 + eb > d.length)
          return { s: r, r: slc(d, i2 - 1) };
        if (!eb)
          r += String.fromCharCode(c);
        else if (eb == 3) {
          c = ((c & 15) << 18 | (d[i2++] & 63) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63) - 65536, r += String.fromCharCode(55296 | c >> 10, 56320 | c & 1023);
        } else if (eb & 1)
          r += String.fromCharCode((c & 31) << 6 | d[i2++] & 63);
        else
          r += String.fromCharCode((c & 15) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63);
      }
    };
    slzh = function(d, b) {
      return b + 30 + b2(d, b + 26) + b2(d, b + 28);
    };
    dzs = function(d, u, c) {
      return u ? strFromU8(d) : c ? c(d) : strFromU8(d, true);
    };
    rzd = function(e) {
      return new Date((e >> 25) + 1980, (e >> 21 & 15) - 1, e >> 16 & 31, e >> 11 & 31, e >> 5 & 63, (e & 31) << 1);
    };
    zh = function(d, b, c) {
      var fnl = b2(d, b + 28), efl = b2(d, b + 30), fn = dzs(d.subarray(b + 46, b + 46 + fnl), b2(d, b + 8) & 2048, c), es = b + 46 + fnl;
      var _a3 = z64hs(d, es, efl, b4(d, b + 20), b4(d, b + 24), b4(d, b + 42)), sc = _a3[0], su = _a3[1], off = _a3[2];
      return [b2(d, b + 10), rzd(b4(d, b + 12)), sc, su, fn, es + efl + b2(d, b + 32), b4(d, b + 38), off];
    };
    z64hs = function(d, b, l, sc, su, off) {
      var nsc = sc == 4294967295, nsu = su == 4294967295, noff = off == 4294967295, e = b + l;
      var nf = nsc + nsu + noff;
      if (nf) {
        for (; b + 4 < e; b += 4 + b2(d, b + 2)) {
          if (b2(d, b) == 1) {
            return [
              nsc ? b8(d, b + 4 + 8 * nsu) : sc,
              nsu ? b8(d, b + 4) : su,
              noff ? b8(d, b + 4 + 8 * (nsu + nsc)) : off,
              1
            ];
          }
        }
      }
      return [sc, su, off, 0];
    };
  }
});

// src/integrations/repositories/maven-home.ts
function modelBuilderJar(home) {
  const lib = import_node_path48.default.join(home, "lib");
  const name3 = kindOf(lib) === "directory" && (0, import_node_fs18.readdirSync)(lib).find((entry) => /^maven-model-builder.*\.jar$/.test(entry));
  return name3 ? import_node_path48.default.join(lib, name3) : void 0;
}
function mavenHomeOf(mvn, env) {
  const candidates = mvn ? [homeOf(mvn), import_node_path48.default.join(homeOf(mvn), "libexec")] : [env.MAVEN_HOME, env.M2_HOME];
  return candidates.find((candidate) => candidate && modelBuilderJar(candidate));
}
function centralOfMaven(home) {
  const jar = modelBuilderJar(home);
  const pom = jar && unzipSync((0, import_node_fs18.readFileSync)(jar), { filter: ({ name: name3 }) => name3 === SUPER_POM })[SUPER_POM];
  const repositories = pom ? elementsAt(parseXml(Buffer.from(pom).toString()), "repositories/repository") : [];
  return textAt(
    repositories.find((repository) => textAt(repository, "id") === "central"),
    "url"
  );
}
function centralOfWrapper(base, env) {
  const file = import_node_path48.default.join(base, ".mvn", "wrapper", "maven-wrapper.properties");
  if (!kindOf(file)) return void 0;
  const { distributionUrl = "" } = readProperties(readText(file), file);
  const repository = /^(.+)\/org\/apache\/maven\/apache-maven\//.exec(distributionUrl)?.[1];
  return repository && (env.MVNW_REPOURL || repository);
}
var import_node_fs18, import_node_path48, SUPER_POM;
var init_maven_home = __esm({
  "src/integrations/repositories/maven-home.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_path48 = __toESM(require("node:path"), 1);
    init_esm4();
    init_files();
    init_properties();
    init_read_text();
    init_xml();
    init_tools();
    SUPER_POM = "org/apache/maven/model/pom-4.0.0.xml";
  }
});

// src/integrations/repositories/maven-options.ts
function wordsOfConfig(base, name3) {
  const file = import_node_path49.default.join(base, ".mvn", name3);
  return kindOf(file) ? splitWords(readText(file).replace(/^\s*#.*/gm, "")) : [];
}
function definitionsIn(words) {
  const joined = words.filter((word) => /^-D./.test(word)).map((word) => word.slice("-D".length));
  return [...joined, ...optionValues(words, "-D", "--define")].map((definition) => {
    const [name3 = "", ...value] = definition.split("=");
    return [name3, value.length > 0 ? value.join("=") : "true"];
  });
}
function readMavenOptions(surroundings) {
  const { root, projectDir, cwd, env } = surroundings;
  const directories = [...upTo(root, cwd).filter((directory) => directory !== root), ...upTo(root, projectDir)];
  const base = directories.find((directory) => kindOf(import_node_path49.default.join(directory, ".mvn"))) ?? projectDir;
  const lookUp2 = (name3) => {
    if (BASE_PROPERTIES.test(name3)) return base;
    return name3 === "user.home" ? userHome(env) : env[name3.replace(/^env\./, "")];
  };
  const expand2 = (words) => words.map((word) => interpolate(word.replace(/^\$(\w+)/, "$${$1}"), lookUp2));
  const forJvm = expand2([...wordsOfConfig(base, "jvm.config"), ...splitWords(env.MAVEN_OPTS)]);
  const inConfig = expand2(wordsOfConfig(base, "maven.config"));
  const inCommand = expand2([...splitWords(env.MAVEN_ARGS), ...invocationOf("maven", surroundings)]);
  const fileOption = (...names) => {
    const [given, configured] = [inCommand, inConfig].map((words) => optionValues(words, ...names).at(-1));
    if (given) return import_node_path49.default.resolve(cwd, given.replace(/^~(?=\/)/, userHome(env)));
    return configured && import_node_path49.default.resolve(base, configured);
  };
  const args = [...inConfig, ...inCommand];
  const joinedProfiles = args.filter((word) => /^-P./.test(word)).map((word) => word.slice("-P".length));
  const properties = new Map(definitionsIn([...forJvm, ...args]));
  const javaHome = properties.get("user.home") ?? javaUserHome([], env);
  return {
    base,
    userSettings: fileOption("-s", "--settings"),
    globalSettings: fileOption("-gs", "--global-settings", "-is", "--install-settings"),
    profiles: [...joinedProfiles, ...optionValues(args, "-P", "--activate-profiles")].flatMap(
      (list) => list.split(",")
    ),
    properties,
    homes: [.../* @__PURE__ */ new Set([userHome(env), javaHome ?? userHome(env)])]
  };
}
var import_node_path49, BASE_PROPERTIES;
var init_maven_options = __esm({
  "src/integrations/repositories/maven-options.ts"() {
    "use strict";
    import_node_path49 = __toESM(require("node:path"), 1);
    init_pom();
    init_files();
    init_read_text();
    init_java();
    init_tools();
    init_words();
    init_build_tools();
    BASE_PROPERTIES = /^(session\.(root|top)Directory|maven\.(multiModuleProjectDirectory|projectBasedir))$/;
  }
});

// src/integrations/repositories/maven-settings.ts
function defaultLocalRepository({ homes }) {
  const candidates = homes.map((home) => import_node_path50.default.join(home, ".m2", "repository"));
  return candidates.find(kindOf) ?? candidates[0] ?? "";
}
function readMavenSettings(files, options, env, platform) {
  const roots = [...new Set(files)].filter(kindOf).map((file) => parseXml(readText(file), file));
  const all = (at) => roots.flatMap((root) => elementsAt(root, at));
  const lookUp2 = (name3) => {
    if (name3.startsWith("env.")) return env[name3.slice("env.".length)];
    return options.properties.get(name3) ?? (name3 === "user.home" ? userHome(env) : void 0);
  };
  const text3 = (element, at) => interpolate(textAt(element, at) ?? "", lookUp2);
  const named = (element) => ({ id: text3(element, "id"), url: text3(element, "url") });
  const listed = [...options.profiles, ...all("activeProfiles/activeProfile").map((element) => element.text.trim())];
  const profiles = [
    ...all("profiles/profile").filter((profile) => listed.includes(text3(profile, "id"))),
    ...roots.flatMap((root) => activeProfiles(root, platform))
  ];
  const servers = all("servers/server").toReversed().map((server) => {
    const headers = elementsAt(server, "configuration/httpHeaders/property").map((header) => [
      text3(header, "name"),
      text3(header, "value")
    ]);
    return [
      text3(server, "id"),
      {
        username: text3(server, "username"),
        password: text3(server, "password"),
        headers: Object.fromEntries(headers)
      }
    ];
  });
  const localRepository = options.properties.get("maven.repo.local") ?? roots.map((root) => text3(root, "localRepository")).find(Boolean) ?? defaultLocalRepository(options);
  return {
    localRepository: import_node_path50.default.resolve(options.base, localRepository),
    mirrors: all("mirrors/mirror").map((mirror) => ({
      ...named(mirror),
      mirrorOf: text3(mirror, "mirrorOf"),
      blocked: text3(mirror, "blocked") === "true"
    })),
    servers: new Map(servers),
    proxies: all("proxies/proxy").filter((proxy) => text3(proxy, "active") !== "false" && text3(proxy, "host")).map((proxy) => ({
      protocol: text3(proxy, "protocol") || "http",
      address: `${text3(proxy, "host")}:${text3(proxy, "port") || 8080}`,
      username: text3(proxy, "username"),
      password: text3(proxy, "password"),
      except: text3(proxy, "nonProxyHosts").split(/[|,]/)
    })),
    repositories: profiles.flatMap((profile) => elementsAt(profile, "repositories/repository")).map(named)
  };
}
function covers(mirrorOf, { id, url }) {
  const patterns = mirrorOf.split(",").map((pattern) => pattern.trim());
  const address = URL.parse(url);
  const external2 = !address || address.protocol !== "file:" && !isLoopback(address.hostname);
  const wildcards = ["*", external2 && "external:*", external2 && address?.protocol === "http:" && "external:http:*"];
  return !patterns.includes(`!${id}`) && patterns.some((pattern) => pattern === id || wildcards.includes(pattern));
}
function mirrorFor({ mirrors }, repository) {
  return mirrors.find(({ mirrorOf }) => mirrorOf === repository.id) ?? mirrors.find(({ mirrorOf }) => covers(mirrorOf, repository));
}
var import_node_path50;
var init_maven_settings = __esm({
  "src/integrations/repositories/maven-settings.ts"() {
    "use strict";
    import_node_path50 = __toESM(require("node:path"), 1);
    init_activation();
    init_pom();
    init_address();
    init_files();
    init_read_text();
    init_xml();
    init_tools();
  }
});

// src/integrations/repositories/maven.ts
function installedMaven(settings) {
  const [word = "mvn"] = invocationOf("maven", settings);
  const isWrapper = /^mvnw/.test(import_node_path51.default.basename(word));
  const named = word === import_node_path51.default.basename(word) ? findCommand(word, settings.env) : import_node_path51.default.resolve(settings.cwd, word);
  return named && !isWrapper && kindOf(named) ? named : findCommand("mvn", settings.env);
}
function settingsFiles(options, mavenHome) {
  const inHomes = options.homes.map((home) => import_node_path51.default.join(home, ".m2", "settings.xml"));
  const global2 = options.globalSettings ?? (mavenHome && import_node_path51.default.join(mavenHome, "conf", "settings.xml"));
  return [...options.userSettings ? [options.userSettings] : inHomes, ...global2 ? [global2] : []];
}
function settingsFilesIn(answer, options) {
  const isDefault = answer.userSettings.endsWith(import_node_path51.default.join(".m2", "settings.xml"));
  const user = isDefault ? [...settingsFiles(options, void 0), answer.userSettings] : [answer.userSettings];
  return [...user, import_node_path51.default.join(options.base, ".mvn", "settings.xml"), answer.globalSettings];
}
function withoutUnresolved(view) {
  return {
    ...view,
    repositories: view.repositories.filter(isResolved),
    mirrors: view.mirrors.filter((mirror) => mirror.blocked || isResolved(mirror)),
    central: view.central && isResolved({ id: "central", url: view.central }) ? view.central : void 0
  };
}
function isCertain(view, settings) {
  if (view.central === void 0 || mavenStartUpScripts(settings.env).length > 0) return false;
  const central = { id: "central", url: view.central };
  const knowsCentral = isResolved(central) || !!mirrorFor(view, central);
  return knowsCentral && [...view.repositories, ...view.mirrors].every(isResolved);
}
async function viewOfMaven(platform, mayAsk, context) {
  const { settings } = context;
  const options = readMavenOptions(settings);
  const installed = installedMaven(settings);
  const home = mavenHomeOf(installed, settings.env);
  const ofWrapper = centralOfWrapper(options.base, settings.env);
  const fromFiles = {
    ...readMavenSettings(settingsFiles(options, home), options, settings.env, platform),
    central: home ? centralOfMaven(home) : ofWrapper
  };
  const program = installed ?? findCommand("mvnw", { PATH: options.base });
  const answer = mayAsk && program && !isCertain(fromFiles, settings) && await askMaven(program, options, context);
  if (!answer) {
    const view = withoutUnresolved(fromFiles);
    return { ...view, central: view.central ?? ofWrapper };
  }
  const files = readMavenSettings(settingsFilesIn(answer, options), options, settings.env, platform);
  return withoutUnresolved({
    ...files,
    localRepository: answer.localRepository,
    mirrors: [...answer.mirrors, ...files.mirrors],
    repositories: [...answer.repositories.filter(({ id }) => id !== "central"), ...files.repositories],
    central: answer.repositories.find(({ id }) => id === "central")?.url
  });
}
var import_node_path51, isResolved;
var init_maven = __esm({
  "src/integrations/repositories/maven.ts"() {
    "use strict";
    import_node_path51 = __toESM(require("node:path"), 1);
    init_files();
    init_tools();
    init_build_tools();
    init_ask_maven();
    init_maven_home();
    init_maven_options();
    init_maven_settings();
    isResolved = ({ url }) => URL.canParse(url) && !url.includes("${");
  }
});

// src/integrations/repositories/project.ts
function plainly(log, file, read) {
  try {
    return kindOf(file) ? read() : [];
  } catch (error2) {
    log.debug(`Ignoring a repository in ${file}: ${messageOf(error2)}`);
    return [];
  }
}
function declaredIn(script, statements, log) {
  return statements.flatMap((statement) => {
    const head = headOf(statement);
    if (SHARED_BLOCKS.includes(head)) return declaredIn(script, bodyOf(statement) ?? [], log);
    if (assign(statement, script.scope) || head !== "repositories") return [];
    return (bodyOf(statement) ?? []).flatMap(
      (entry) => plainly(log, script.file, () => [readRepository(script, entry) ?? []].flat())
    );
  });
}
function gradleRepositories({ root, projectDir, env }, log) {
  return upTo(root, projectDir).flatMap(
    (directory) => GRADLE_FILES.map((name3) => import_node_path52.default.join(directory, name3)).flatMap(
      (file) => plainly(log, file, () => {
        const script = openScript(file, surroundingsOf(root, directory, env));
        return declaredIn(script, script.statements, log);
      })
    )
  );
}
function pomRepositories({ root, projectDir, env }, platform, log) {
  const poms = upTo(root, projectDir).flatMap((directory) => {
    const file = import_node_path52.default.join(directory, "pom.xml");
    return plainly(log, file, () => {
      const project = parseXml(readText(file), file);
      return [{ directory, sections: [project, ...activeProfiles(project, platform)] }];
    });
  });
  const properties = propertiesOf(poms.toReversed().flatMap(({ sections }) => sections));
  return poms.flatMap(({ directory, sections }) => {
    const lookUp2 = (name3) => /^(project\.)?basedir$/.test(name3) ? directory : name3.startsWith("env.") ? env[name3.slice(4)] : properties.get(name3);
    return sections.flatMap((section) => elementsAt(section, "repositories/repository")).map((element) => ({ id: textAt(element, "id") ?? "", url: interpolate(textAt(element, "url") ?? "", lookUp2) })).filter(({ url }) => /^(https?|file):/.test(url) && !url.includes("${"));
  });
}
var import_node_path52, SHARED_BLOCKS;
var init_project = __esm({
  "src/integrations/repositories/project.ts"() {
    "use strict";
    import_node_path52 = __toESM(require("node:path"), 1);
    init_activation();
    init_pom();
    init_evaluate();
    init_statements();
    init_repositories();
    init_script();
    init_errors();
    init_files();
    init_read_text();
    init_xml();
    SHARED_BLOCKS = ["allprojects", "subprojects", "dependencyResolutionManagement"];
  }
});

// src/integrations/repositories/sources.ts
function remoteOf(repository, maven, log) {
  const id = repository.id ?? maven.mirrors.find(({ url }) => url.replace(/\/$/, "") === repository.url)?.id;
  const server = maven.servers.get(id ?? "");
  const { username, password = "" } = repository.username ? repository : server ?? {};
  const headers = { ...server?.headers };
  if (/^\{.+=\}$/.test(password)) {
    log.warn(`The password of the server "${id}" in settings.xml is encrypted, and is not used.`, {
      remedy: "Give it as ${env.NAME}."
    });
  } else if (username) headers.authorization = `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;
  return { url: repository.url, headers };
}
async function gradleViewIfNeeded(maven, isGradleBuild, context) {
  const knowsCentral = !!maven.central || !!mirrorFor(maven, { id: "central", url: "" });
  const isNeeded = !knowsCentral || isGradleBuild && mayHaveGradleMirror(context.settings);
  return isNeeded ? viewOfGradle(context) : void 0;
}
async function findSources({ repositories: own, optional: optional2 }, platform, context) {
  const { settings, log } = context;
  const { root } = settings;
  const inInput = settings.repositories.map((text3) => parseRepository(text3, root));
  const restricted = inInput.length > 0;
  const mayAsk = !optional2 && (!restricted || [...own, ...inInput].some(({ kind }) => kind === "central"));
  const isGradleBuild = findBuildTools(settings).has("gradle");
  const maven = await viewOfMaven(platform, mayAsk, context);
  const gradle = mayAsk ? await gradleViewIfNeeded(maven, isGradleBuild, context) : void 0;
  const named = restricted ? maven.repositories : [...maven.repositories, ...pomRepositories(settings, platform, log)];
  const mirrored = (repository) => {
    const mirror = mirrorFor(maven, repository);
    const { id, url } = mirror ?? repository;
    if (mirror?.blocked) log.info(`settings.xml blocks the repository "${repository.id}", so it is not asked.`);
    return url && !mirror?.blocked ? [{ ...parseRepository(url, root), ...id && { id } }] : [];
  };
  const central = () => {
    const url = named.find(({ id }) => id === "central")?.url ?? (gradle ? gradle.central : maven.central);
    return [...gradle?.repositories ?? [], ...mirrored({ id: "central", url: url ?? "" })];
  };
  const concrete = (repository) => {
    if (repository.kind === "local") return [{ kind: "maven", url: (0, import_node_url4.pathToFileURL)(maven.localRepository).href }];
    return repository.kind === "central" ? central() : [repository];
  };
  const given = restricted ? inInput : [...named.flatMap(mirrored), ...gradleRepositories(settings, log), { kind: "central" }];
  const repositories = [...own, ...given].flatMap(concrete);
  const remotes = /* @__PURE__ */ new Map();
  for (const repository of repositories) {
    if (repository.kind !== "maven") continue;
    const remote = remoteOf(repository, maven, log);
    remotes.set(remote.url, { ...remote, headers: { ...remote.headers, ...remotes.get(remote.url)?.headers } });
  }
  return {
    remotes: [...remotes.values()],
    flatDirectories: repositories.flatMap((repository) => repository.kind === "flat" ? repository.directories : []),
    localRepository: maven.localRepository,
    restricted,
    proxies: [...maven.proxies, ...isGradleBuild ? gradleProxies(settings) : []]
  };
}
var import_node_url4;
var init_sources = __esm({
  "src/integrations/repositories/sources.ts"() {
    "use strict";
    import_node_url4 = require("node:url");
    init_coordinates();
    init_build_tools();
    init_gradle();
    init_maven();
    init_maven_settings();
    init_project();
  }
});

// src/integrations/drivers.ts
var drivers_exports = {};
__export(drivers_exports, {
  fetchFromUsersRepositories: () => fetchFromUsersRepositories
});
function fetchFromUsersRepositories(wanted, context) {
  const request = { ...wanted, findSources: (platform) => findSources(wanted, platform, context) };
  return resolveDrivers(request, context.settings, context);
}
var init_drivers = __esm({
  "src/integrations/drivers.ts"() {
    "use strict";
    init_resolve();
    init_sources();
  }
});

// src/actions/action.ts
var import_node_path4 = __toESM(require("node:path"), 1);

// node_modules/@actions/core/lib/command.js
var os = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first2 = true;
      for (const key2 in this.properties) {
        if (this.properties.hasOwnProperty(key2)) {
          const val = this.properties[key2];
          if (val) {
            if (first2) {
              first2 = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key2}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
var crypto = __toESM(require("crypto"), 1);
var fs = __toESM(require("fs"), 1);
var os2 = __toESM(require("os"), 1);
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key2, value) {
  const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key2.includes(delimiter)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
  }
  if (convertedValue.includes(delimiter)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
  }
  return `${key2}<<${delimiter}${os2.EOL}${convertedValue}${os2.EOL}${delimiter}`;
}

// node_modules/@actions/core/lib/core.js
var os3 = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/summary.js
var import_os = require("os");
var import_fs = require("fs");
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { access, appendFile, writeFile } = import_fs.promises;
var SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
  constructor() {
    this._buffer = "";
  }
  /**
   * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
   * Also checks r/w permissions.
   *
   * @returns step summary file path
   */
  filePath() {
    return __awaiter(this, void 0, void 0, function* () {
      if (this._filePath) {
        return this._filePath;
      }
      const pathFromEnv = process.env[SUMMARY_ENV_VAR];
      if (!pathFromEnv) {
        throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
      }
      try {
        yield access(pathFromEnv, import_fs.constants.R_OK | import_fs.constants.W_OK);
      } catch (_a3) {
        throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
      }
      this._filePath = pathFromEnv;
      return this._filePath;
    });
  }
  /**
   * Wraps content in an HTML tag, adding any HTML attributes
   *
   * @param {string} tag HTML tag to wrap
   * @param {string | null} content content within the tag
   * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
   *
   * @returns {string} content wrapped in HTML element
   */
  wrap(tag, content, attrs = {}) {
    const htmlAttrs = Object.entries(attrs).map(([key2, value]) => ` ${key2}="${value}"`).join("");
    if (!content) {
      return `<${tag}${htmlAttrs}>`;
    }
    return `<${tag}${htmlAttrs}>${content}</${tag}>`;
  }
  /**
   * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
   *
   * @param {SummaryWriteOptions} [options] (optional) options for write operation
   *
   * @returns {Promise<Summary>} summary instance
   */
  write(options) {
    return __awaiter(this, void 0, void 0, function* () {
      const overwrite2 = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite2 ? writeFile : appendFile;
      yield writeFunc(filePath, this._buffer, { encoding: "utf8" });
      return this.emptyBuffer();
    });
  }
  /**
   * Clears the summary buffer and wipes the summary file
   *
   * @returns {Summary} summary instance
   */
  clear() {
    return __awaiter(this, void 0, void 0, function* () {
      return this.emptyBuffer().write({ overwrite: true });
    });
  }
  /**
   * Returns the current summary buffer as a string
   *
   * @returns {string} string of summary buffer
   */
  stringify() {
    return this._buffer;
  }
  /**
   * If the summary buffer is empty
   *
   * @returns {boolen} true if the buffer is empty
   */
  isEmptyBuffer() {
    return this._buffer.length === 0;
  }
  /**
   * Resets the summary buffer without writing to summary file
   *
   * @returns {Summary} summary instance
   */
  emptyBuffer() {
    this._buffer = "";
    return this;
  }
  /**
   * Adds raw text to the summary buffer
   *
   * @param {string} text content to add
   * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
   *
   * @returns {Summary} summary instance
   */
  addRaw(text3, addEOL = false) {
    this._buffer += text3;
    return addEOL ? this.addEOL() : this;
  }
  /**
   * Adds the operating system-specific end-of-line marker to the buffer
   *
   * @returns {Summary} summary instance
   */
  addEOL() {
    return this.addRaw(import_os.EOL);
  }
  /**
   * Adds an HTML codeblock to the summary buffer
   *
   * @param {string} code content to render within fenced code block
   * @param {string} lang (optional) language to syntax highlight code
   *
   * @returns {Summary} summary instance
   */
  addCodeBlock(code, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code), attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML list to the summary buffer
   *
   * @param {string[]} items list of items to render
   * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
   *
   * @returns {Summary} summary instance
   */
  addList(items, ordered = false) {
    const tag = ordered ? "ol" : "ul";
    const listItems = items.map((item) => this.wrap("li", item)).join("");
    const element = this.wrap(tag, listItems);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML table to the summary buffer
   *
   * @param {SummaryTableCell[]} rows table rows
   *
   * @returns {Summary} summary instance
   */
  addTable(rows) {
    const tableBody = rows.map((row) => {
      const cells = row.map((cell) => {
        if (typeof cell === "string") {
          return this.wrap("td", cell);
        }
        const { header, data, colspan, rowspan } = cell;
        const tag = header ? "th" : "td";
        const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
        return this.wrap(tag, data, attrs);
      }).join("");
      return this.wrap("tr", cells);
    }).join("");
    const element = this.wrap("table", tableBody);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds a collapsable HTML details element to the summary buffer
   *
   * @param {string} label text for the closed state
   * @param {string} content collapsable content
   *
   * @returns {Summary} summary instance
   */
  addDetails(label, content) {
    const element = this.wrap("details", this.wrap("summary", label) + content);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML image tag to the summary buffer
   *
   * @param {string} src path to the image you to embed
   * @param {string} alt text description of the image
   * @param {SummaryImageOptions} options (optional) addition image attributes
   *
   * @returns {Summary} summary instance
   */
  addImage(src, alt, options) {
    const { width, height } = options || {};
    const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
    const element = this.wrap("img", null, Object.assign({ src, alt }, attrs));
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML section heading element
   *
   * @param {string} text heading text
   * @param {number | string} [level=1] (optional) the heading level, default: 1
   *
   * @returns {Summary} summary instance
   */
  addHeading(text3, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text3);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML thematic break (<hr>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addSeparator() {
    const element = this.wrap("hr", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML line break (<br>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addBreak() {
    const element = this.wrap("br", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML blockquote to the summary buffer
   *
   * @param {string} text quote text
   * @param {string} cite (optional) citation url
   *
   * @returns {Summary} summary instance
   */
  addQuote(text3, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text3, attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML anchor tag to the summary buffer
   *
   * @param {string} text link text/content
   * @param {string} href hyperlink
   *
   * @returns {Summary} summary instance
   */
  addLink(text3, href) {
    const element = this.wrap("a", text3, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function exportVariable(name3, val) {
  const convertedVal = toCommandValue(val);
  process.env[name3] = convertedVal;
  const filePath = process.env["GITHUB_ENV"] || "";
  if (filePath) {
    return issueFileCommand("ENV", prepareKeyValueMessage(name3, val));
  }
  issueCommand("set-env", { name: name3 }, convertedVal);
}
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function setOutput(name3, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name3, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name: name3 }, toCommandValue(value));
}
function debug(message) {
  issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os3.EOL);
}
function saveState(name3, value) {
  const filePath = process.env["GITHUB_STATE"] || "";
  if (filePath) {
    return issueFileCommand("STATE", prepareKeyValueMessage(name3, value));
  }
  issueCommand("save-state", { name: name3 }, toCommandValue(value));
}

// src/io/inputs.ts
init_errors();

// src/io/interface.ts
var INPUTS = {
  "project-dir": {
    of: ["scan", "setup"],
    kind: "value",
    label: "dir",
    fallback: ".",
    description: "The project whose profiles are used. It also sees the profiles of its parent directories."
  },
  "profiles-dir": {
    of: ["scan", "setup"],
    kind: "list",
    label: "dirs",
    description: "More directories of profiles, or globs of them, from the repository root."
  },
  only: {
    of: ["scan"],
    kind: "list",
    label: "names",
    description: "Run only these profiles. Names or globs, in any letter case; one that matches nothing is an error.",
    notRepeated: true
  },
  ignore: {
    of: ["scan"],
    kind: "list",
    label: "names",
    description: "Skip these profiles, or `all`. Wins over `only`.",
    notRepeated: true
  },
  "changed-since": {
    of: ["scan"],
    kind: "value",
    label: "ref",
    description: "A git ref. If only profiles' own files have changed since, only those profiles run. Needs the full history.",
    notRepeated: true
  },
  properties: {
    of: ["setup"],
    kind: "lines",
    label: "key=value",
    description: "`key=value` lines that override the profile's properties."
  },
  containers: {
    of: ["setup"],
    kind: "value",
    label: "mode",
    fallback: "auto",
    description: "`always` runs a container for an external profile too; `never` starts none."
  },
  "accept-license": {
    of: ["setup"],
    kind: "list",
    label: "names",
    description: "The engines or profiles whose image licence you accept, or `all`."
  },
  "registry-mirror": {
    of: ["setup"],
    kind: "value",
    label: "host",
    description: "A registry to pull Docker Hub's images from.",
    notRepeated: true
  },
  timeout: {
    of: ["setup"],
    kind: "value",
    label: "seconds",
    description: "Seconds to wait for the database once it is started, or for the allocator. Default: the engine's own."
  },
  wait: {
    of: ["setup"],
    kind: "boolean",
    fallback: "true",
    description: "`false` returns once the outputs are known. Set the same profile up again to wait for the database.",
    notRepeated: true
  },
  tune: {
    of: ["setup"],
    kind: "boolean",
    fallback: "true",
    description: "Keep the container's data in memory, with durability off."
  },
  "reuse-init": {
    of: ["setup"],
    kind: "boolean",
    fallback: "false",
    description: "Keep the image's first-run initialisation as a local image, for a faster start on a machine that is used again."
  },
  "modify-external": {
    of: ["setup"],
    kind: "boolean",
    fallback: "false",
    description: "Let `init` and `reset` change an external database."
  },
  allocate: {
    of: ["setup"],
    kind: "list",
    label: "names",
    description: "The profiles that get their database from the allocator, or `all`."
  },
  "allocator-url": {
    of: ["setup"],
    kind: "value",
    label: "url",
    description: "The allocator's address.",
    notRepeated: true
  },
  "allocator-requestee": {
    of: ["setup"],
    kind: "value",
    label: "name",
    fallback: "hibernate",
    description: "The name to give the allocator."
  },
  "allocator-url-postfix": {
    of: ["setup"],
    kind: "lines",
    label: "name=postfix",
    description: "`name=postfix` lines: text to append to a profile's allocated URL."
  },
  repositories: {
    of: ["setup"],
    kind: "list",
    label: "urls",
    description: "Maven repositories for the drivers. If given, only these and the profile's own are asked.",
    notRepeated: true
  },
  cache: {
    of: ["setup"],
    kind: "boolean",
    fallback: "true",
    description: "Keep the drivers in GitHub's cache.",
    notRepeated: true
  },
  augment: {
    of: ["setup"],
    kind: "list",
    label: "files",
    description: "Properties files to write the profile into.",
    afterBuild: true
  },
  "filter-copy": {
    of: ["setup"],
    kind: "lines",
    label: "from=to",
    description: "`from=to` lines: copy a file or tree, replacing `@key@` and `${key}`.",
    afterBuild: true
  },
  "resources-to": {
    of: ["setup"],
    kind: "value",
    label: "dir",
    description: "A directory to copy the profile's resources into.",
    afterBuild: true
  },
  extend: {
    of: ["setup"],
    kind: "value",
    label: "command",
    description: "A shell command to run with the resolved profile.",
    afterBuild: true
  },
  integrate: {
    of: ["setup"],
    kind: "boolean",
    fallback: "true",
    description: "Hand the profile to Gradle and Maven."
  },
  "export-env": {
    of: ["setup"],
    kind: "boolean",
    fallback: "true",
    description: "Set the `DB_` variables, `DATABASE_URL` and the profile's `env`."
  },
  reports: {
    of: ["run"],
    kind: "list",
    label: "globs",
    description: "Globs for the test reports, from the working directory; no match is red. Default: each report that the command writes."
  },
  proof: {
    of: ["setup", "run"],
    kind: "value",
    label: "mode",
    fallback: "auto",
    description: "`auto` is red if tests ran and left the database unused; `strict` unless it alone was seen in use; `off` never. A profile's own `proof` wins."
  },
  "test-timeout": {
    of: ["run"],
    kind: "value",
    label: "seconds",
    description: "Seconds after which the test command is stopped, and is red. What it has written is kept."
  }
};
function specOf(name3) {
  return Object.hasOwn(INPUTS, name3) ? INPUTS[name3] : void 0;
}
function inputsOf(...actions) {
  const names = Object.keys(INPUTS);
  return names.filter((name3) => specOf(name3)?.of.some((action) => actions.includes(action)));
}
var ACTIONS = {
  scan: {
    name: "db-matrix",
    description: "Find a repository's database profiles and emit a job matrix, so that one test suite runs on every database.",
    inputs: {},
    outputs: {
      matrix: "The matrix for `fromJson`, with `profile`, `engine`, `source` and `allow-failure` for each job.",
      profiles: "The names, as a JSON array.",
      count: "The number of selected profiles.",
      "has-profiles": "`true` or `false`. GitHub refuses an empty matrix, so test this first."
    }
  },
  setup: {
    name: "db-matrix setup",
    description: "Start a profile's database, fetch its JDBC drivers and hand the connection to the build.",
    inputs: {
      profile: {
        description: "The profile. If empty, the build's `defaultProfile`; if there is none, nothing is done."
      },
      env: { description: "`KEY=value` lines, usually one secret. They are masked, and set for the rest of the job." }
    },
    outputs: {
      profile: "The profile's name (`DB_PROFILE`).",
      engine: "Its engine (`DB_ENGINE`).",
      "jdbc-url": "The JDBC URL (`DB_JDBC_URL`).",
      url: "The connection as `postgresql://user:password@host:port/db` (`DATABASE_URL`).",
      "engine-url": "The same under the engine's own scheme, such as `mariadb://\u2026`, or `file:\u2026` for SQLite (`DB_ENGINE_URL`).",
      "go-dsn": "The connection for Go's drivers (`DB_GO_DSN`).",
      "ado-net": "The connection string for .NET's providers (`DB_ADO_NET`).",
      host: "The host (`DB_HOST`).",
      port: "The port (`DB_PORT`).",
      database: "The database (`DB_NAME`).",
      username: "The user (`DB_USERNAME`).",
      password: "The password (`DB_PASSWORD`).",
      "driver-class": "The driver's class (`DB_DRIVER_CLASS`).",
      classpath: "The drivers' jars, as a classpath (`DB_CLASSPATH`).",
      "properties-file": "The merged properties file (`DB_PROPERTIES_FILE`).",
      "resources-dir": "A copy of the profile's resources, with the merged `hibernate.properties` (`DB_RESOURCES_DIR`).",
      "container-id": "The container's id, if one runs; its name under `wait: false`.",
      "cache-hit": "`true` if the drivers came whole from the cache or the local store.",
      error: "Why the set-up failed, if it did."
    }
  },
  run: {
    name: "db-matrix run",
    description: "Run a profile's tests and keep their results, free of secrets, for the report.",
    inputs: {
      command: { description: "A line of shell.", required: true },
      profile: { description: "A profile that is set up in this job. If empty, the command just runs." },
      "working-directory": { description: "Where the command runs.", fallback: "." },
      results: {
        description: "The directory that gets the profile's own directory of results.",
        fallback: ".db-matrix"
      },
      "expect-tests": {
        description: "The command runs tests even if it leaves no report, so `proof: auto` is red if it uses no database.",
        fallback: "false"
      },
      error: { description: "Why an earlier step failed. If given, it is recorded and the command does not run." },
      env: { description: "`KEY=value` lines, usually one secret. The values are masked." }
    },
    outputs: {}
  },
  report: {
    name: "db-matrix report",
    description: "Tell which test fails on which database, in one job summary and one check.",
    inputs: {
      results: {
        description: "A directory with one sub-directory for each profile, holding test reports at any depth.",
        fallback: ".db-matrix"
      },
      matrix: { description: "The scan's `matrix`, so that a profile with no results is noticed." },
      needs: {
        description: "`toJSON(needs)`. A job that failed or was cancelled, or a matrix that went missing, then makes the result red."
      }
    },
    outputs: {
      result: "`success` or `failure`. On `failure` the step fails too."
    }
  }
};

// src/io/inputs.ts
function wrongValue(name3, text3, expected) {
  return new UsageError(`${name3}: "${text3}" is not ${expected}.`, { remedy: "Correct the value." });
}
var Inputs = class {
  #source;
  constructor(source) {
    this.#source = source;
  }
  #uses(name3) {
    return [this.#source(name3) ?? []].flat();
  }
  value(name3) {
    return this.#uses(name3).at(-1)?.trim() || specOf(name3)?.fallback;
  }
  /** A comma inside `{…}` belongs to a glob. */
  list(name3) {
    const items = this.#uses(name3).flatMap((text3) => text3.split(/[\r\n]|,(?![^{}]*\})/));
    return items.map((item) => item.trim()).filter(Boolean);
  }
  oneOf(name3, choices) {
    const text3 = this.value(name3) ?? "";
    const choice = choices.find((each) => each === text3.toLowerCase());
    if (!choice) throw wrongValue(name3, text3, choices.join(" or "));
    return choice;
  }
  boolean(name3) {
    return this.oneOf(name3, ["true", "false"]) === "true";
  }
  positive(name3, most) {
    const text3 = this.value(name3);
    if (!text3) return void 0;
    if (Number(text3) > 0 && Number(text3) <= most) return Number(text3);
    throw wrongValue(name3, text3, `a number above 0, up to ${most}`);
  }
  /** The `key=value` lines, without empty ones and comments. */
  pairs(name3) {
    const pairs2 = [];
    const lines = this.#uses(name3).flatMap((text3) => text3.split(/\r\n|[\r\n]/));
    for (const [index, line] of lines.entries()) {
      if (/^\s*(#|$)/.test(line)) continue;
      const [, key2, value = ""] = /^\s*([^=\s][^=]*?)\s*=\s*(.*)$/s.exec(line) ?? [];
      const remedy = "Write one key=value on each line.";
      if (!key2) throw new UsageError(`${name3}: line ${index + 1} has no "=" after a name.`, { remedy });
      pairs2.push([key2, value]);
    }
    return pairs2;
  }
};

// src/io/messages.ts
var import_node_util = require("node:util");
init_files();
function printable(text3) {
  return (0, import_node_util.stripVTControlCharacters)(text3).replace(/\r\n?/g, "\n").replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "\uFFFD").replace(/^(\s*)::/gm, "$1: :").replaceAll("##[", "## [");
}
function describeProblem({ file, line, message, remedy }, root) {
  const place = file ? `${displayPath(root, file)}${line ? `:${line}` : ""}: ` : "";
  return `${place}${message}${remedy ? `
  ${remedy}` : ""}`;
}

// src/io/settings.ts
var import_node_path3 = __toESM(require("node:path"), 1);
init_errors();
init_proof();
init_tools();
function defaultHome(env) {
  const caches = process.platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  return import_node_path3.default.join(caches || import_node_path3.default.join(userHome(env), ".cache"), "db-matrix");
}
var SECONDS_IN_A_DAY = 24 * 60 * 60;
var SECONDS_IN_A_WEEK = 7 * SECONDS_IN_A_DAY;
function readSettings(inputs, { root, cwd, env }) {
  const here = (file) => import_node_path3.default.resolve(cwd, file.trim());
  const resourcesTo = inputs.value("resources-to");
  const filterCopy = inputs.pairs("filter-copy").map(([from, to]) => {
    if (to.trim() === "") throw new UsageError(`filter-copy: "${from}" has no target.`, { remedy: "Write from=to." });
    return { from: here(from), to: here(to) + (/[\\/]\s*$/.test(to) ? import_node_path3.default.sep : "") };
  });
  return {
    root,
    cwd,
    env,
    home: here(env.DB_MATRIX_HOME || defaultHome(env)),
    projectDir: here(inputs.value("project-dir") ?? ""),
    profilesDirs: inputs.list("profiles-dir").map((directory) => import_node_path3.default.resolve(root, directory)),
    only: inputs.list("only"),
    ignore: inputs.list("ignore"),
    changedSince: inputs.value("changed-since"),
    properties: Object.fromEntries(inputs.pairs("properties")),
    containers: inputs.oneOf("containers", ["auto", "always", "never"]),
    acceptLicense: inputs.list("accept-license"),
    registryMirror: inputs.value("registry-mirror"),
    timeout: inputs.positive("timeout", SECONDS_IN_A_DAY),
    wait: inputs.boolean("wait"),
    tune: inputs.boolean("tune"),
    reuseInit: inputs.boolean("reuse-init"),
    modifyExternal: inputs.boolean("modify-external"),
    allocate: inputs.list("allocate"),
    allocatorUrl: inputs.value("allocator-url"),
    allocatorRequestee: inputs.value("allocator-requestee") ?? "",
    allocatorUrlPostfix: Object.fromEntries(inputs.pairs("allocator-url-postfix")),
    repositories: inputs.list("repositories"),
    cache: inputs.boolean("cache"),
    augment: inputs.list("augment").map(here),
    filterCopy,
    resourcesTo: resourcesTo && here(resourcesTo),
    extend: inputs.value("extend"),
    integrate: inputs.boolean("integrate"),
    exportEnv: inputs.boolean("export-env")
  };
}

// src/actions/action.ts
init_errors();
init_files();
init_interrupt();
init_secrets();
var RUNNER_ONLY = /^ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|SERVICE_V2|MODE)|RESULTS_URL)$/;
var variableOfInput = (name3) => `INPUT_${name3.toUpperCase()}`;
function actionLog(root, secrets) {
  const clean = (text3) => printable(hideSecrets(text3, secrets));
  const log = {
    debug: (message) => debug(clean(message)),
    info: (message) => info(clean(message)),
    warn: (message, details) => log.problem({ severity: "warning", message, ...details }),
    problem: (problem) => (problem.severity === "error" ? error : warning)(
      clean(describeProblem(problem, root)),
      problem.file ? { file: displayPath(root, problem.file), startLine: problem.line } : {}
    ),
    progress: () => ({ update() {
    }, done() {
    } }),
    mask(secret) {
      if (!secrets.has(secret)) for (const form of secretForms(secret)) setSecret(form);
      secrets.add(secret);
    }
  };
  return log;
}
function takeRunnerOnly(action) {
  const inputs = [...inputsOf(action), ...Object.keys(ACTIONS[action].inputs)].map(variableOfInput);
  const taken = Object.entries(process.env).filter(([name3]) => inputs.includes(name3) || RUNNER_ONLY.test(name3));
  for (const [name3] of taken) delete process.env[name3];
  return Object.fromEntries(taken);
}
async function runAction(action, main) {
  const root = import_node_path4.default.resolve(process.env.GITHUB_WORKSPACE || ".");
  const secrets = /* @__PURE__ */ new Set();
  const log = actionLog(root, secrets);
  const runnerOnly = takeRunnerOnly(action);
  const inputs = new Inputs((name3) => runnerOnly[variableOfInput(name3)]);
  try {
    const settings = readSettings(inputs, { root, cwd: root, env: process.env });
    return exit(await main({ inputs, settings, log, secrets, runnerOnly }) ? 0 : 1);
  } catch (error2) {
    for (const problem of problemsOf(error2)) log.problem(problem);
    if (error2 instanceof Error) log.debug(error2.stack ?? "");
    return exit(1);
  }
}
function setOutputs(outputs) {
  for (const [name3, value] of Object.entries(outputs)) setOutput(name3, value);
}
function exportVariables(variables2) {
  for (const [name3, value] of Object.entries(variables2)) exportVariable(name3, value);
}
function secretVariables({ inputs, log }) {
  const pairs2 = inputs.pairs("env").map(([name3, value]) => [name3.replace(/^export\s+/, ""), value]);
  for (const [, value] of pairs2) log.mask(value);
  if (pairs2.every(([name3]) => /^[A-Za-z_]\w*$/.test(name3))) return Object.fromEntries(pairs2);
  throw new UsageError('env: a name holds other characters than letters, digits and "_".', {
    remedy: "Write one KEY=value on each line."
  });
}

// src/io/repeat.ts
var SENSITIVE = /pass|secret|token|key$|url$/i;
function valuesOf(name3, inputs) {
  const kind = specOf(name3)?.kind;
  if (kind === "list") return [inputs.list(name3).join(",")];
  if (kind !== "lines") return [inputs.value(name3) ?? ""];
  const isHidden = (key2) => name3 === "properties" && SENSITIVE.test(key2);
  return inputs.pairs(name3).map(([key2, value]) => `${key2}=${isHidden(key2) ? "\u2026" : value}`);
}
function repeatFlags(inputs, ...actions) {
  const flags = [];
  for (const name3 of inputsOf(...actions).filter((each) => !specOf(each)?.notRepeated)) {
    const values = valuesOf(name3, inputs).filter((value) => value !== "" && value !== specOf(name3)?.fallback);
    for (const value of values) flags.push(`--${name3}`, value);
  }
  return flags;
}

// src/profiles/scan.ts
init_errors();
init_files();
init_draft();

// src/profiles/find.ts
var import_node_fs6 = require("node:fs");
var import_node_path14 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_glob2();

// src/profiles/gradle/databases-block.ts
var import_node_path9 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_read_text();
init_draft();
init_evaluate();
init_statements();
init_tokens();
init_values();

// src/profiles/gradle/profile-body.ts
init_draft();
init_variables();

// src/profiles/gradle/dependencies.ts
init_coordinates();
init_errors();
init_files();
init_glob2();
init_variables();
init_evaluate();
init_statements();
init_tokens();
init_values();
init_script();
var EVERYTHING = { group: "*", artifact: "*" };
function readTuning(script, closure) {
  const exclusions = [];
  for (const statement of parseStatements(closure)) {
    const head = headOf(statement);
    const [value] = statement.kind === "other" ? [] : evaluateArguments(statement.args, script.scope);
    const part = (item) => item ? textOf(script, statement.line, item).text : "*";
    if (head === "exclude" && value?.type === "map") {
      exclusions.push({ group: part(value.entries.get("group")), artifact: part(value.entries.get("module")) });
    } else if (head === "transitive") {
      if (!isTruthy(textOf(script, statement.line, value))) exclusions.push(EVERYTHING);
    } else if (!["because", "changing", "force"].includes(head))
      skipStatement(script, statement, ["exclude", "transitive"]);
  }
  return exclusions.length > 0 ? { exclusions } : {};
}
function blockNotations(script, closure) {
  return parseStatements(closure).filter((statement) => !assign(statement, script.scope)).flatMap(({ tokens }) => splitAt(tokens, ",").map((notation) => evaluate(notation, script.scope)));
}
async function addFiles(script, line, value, profile) {
  for (const file of value.paths) {
    if (value.tree) {
      const { includes, excludes } = value.tree;
      const patterns = [...includes.length > 0 ? includes : ["**/*.jar"], ...excludes.map((name3) => `!${name3}`)];
      profile.jars.push(...await glob(file, patterns));
      continue;
    }
    profile.jars.push(file);
    if (!kindOf(file)) {
      const message = `The driver file ${file} does not exist.`;
      const remedy = "Put it there before set-up, or correct the path, which starts at the project directory.";
      profile.problems.push({ severity: "warning", message, remedy, file: script.file, line });
    }
  }
}
async function addDependencies(script, call2, profile) {
  const { line } = call2;
  const where = { file: script.file, line };
  const closure = call2.kind === "call" ? call2.closure : void 0;
  const blockForm = closure && call2.args.length === 0;
  const notations = spread(blockForm ? blockNotations(script, closure) : evaluateArguments(call2.args, script.scope));
  const tuning = closure && !blockForm ? readTuning(script, closure) : {};
  if (notations.length === 0) {
    throw new UsageError(`"${headOf(call2)}" names no driver.`, { ...where, remedy: "Add 'group:artifact:version'." });
  }
  const text3 = (value) => {
    const found = textOf(script, line, value);
    profile.unset.push(...found.unset.map((name3) => unsetProblem(name3, where)));
    return found.text;
  };
  const fromMap = (entries) => {
    const part = (key2) => entries.has(key2) ? text3(entries.get(key2)) : "";
    const [group2, classifier, extension] = [part("group"), part("classifier"), part("ext")];
    const suffix = `${classifier && `:${classifier}`}${extension && `@${extension}`}`;
    const dependency = requireDependency(`${group2}:${part("name")}:${part("version")}${suffix}`, where);
    return part("transitive") === "false" ? { ...dependency, exclusions: [EVERYTHING] } : dependency;
  };
  for (const notation of notations) {
    if (notation.type === "files") {
      await addFiles(script, line, notation, profile);
    } else {
      const dependency = notation.type === "map" ? fromMap(notation.entries) : requireDependency(text3(notation), where);
      profile.dependencies ??= [];
      profile.dependencies.push({ ...dependency, ...tuning });
    }
  }
}

// src/profiles/gradle/profile-body.ts
init_evaluate();
init_statements();
init_script();
var SHORTHANDS = /* @__PURE__ */ new Map([
  ["dialect", "hibernate.dialect"],
  ["driver", "hibernate.connection.driver_class"],
  ["url", "hibernate.connection.url"],
  ["username", "hibernate.connection.username"],
  ["password", "hibernate.connection.password"]
]);
var WORDS = ["hibernateProperty", "hibernateProperties", "property", "dependency", ...SHORTHANDS.keys()];
var CALLBACKS = ["beforeTestTask", "afterTestTask", "beforeEachTest", "afterEachTest"];
function callbackWarning({ file }, statement) {
  if (!CALLBACKS.includes(headOf(statement))) return void 0;
  return {
    severity: "warning",
    message: `The Groovy callback "${headOf(statement)}" is not run.`,
    remedy: 'To run a command before or after the tests, use "hooks" in a profile.yml.',
    file,
    line: statement.line
  };
}
function propertiesSetBy(script, statement) {
  const [first2, second] = evaluateArguments(statement.args, script.scope);
  const key2 = SHORTHANDS.get(headOf(statement));
  if (key2) return [[key2, first2]];
  return first2?.type === "map" ? [...first2.entries] : [[textOf(script, statement.line, first2).text, second]];
}
async function readProfileBody(script, body, profile) {
  const outer = new Map(
    body.flatMap((statement) => {
      const name3 = headOf(statement);
      return statement.kind === "assignment" && statement.declared ? [[name3, script.scope.variables.get(name3)]] : [];
    })
  );
  for (const statement of body) {
    const where = { file: script.file, line: statement.line };
    await collecting(profile.problems, where, async () => {
      const warning2 = callbackWarning(script, statement);
      if (warning2) return void profile.problems.push(warning2);
      const declares = statement.kind === "assignment" && statement.declared;
      if (statement.kind === "other" || declares || !WORDS.includes(headOf(statement))) {
        return skipStatement(script, statement, WORDS);
      }
      if (headOf(statement) === "dependency") return addDependencies(script, statement, profile);
      for (const [key2, value] of propertiesSetBy(script, statement)) {
        const { text: text3, secrets, unset } = textOf(script, statement.line, value);
        profile.properties[key2] = text3;
        profile.secrets.push(...secrets);
        profile.unset.push(...unset.map((name3) => unsetProblem(name3, where)));
      }
    });
  }
  for (const [name3, value] of outer) {
    if (value) script.scope.variables.set(name3, value);
    else script.scope.variables.delete(name3);
  }
}

// src/profiles/gradle/databases-block.ts
init_script();
var WORDS2 = ["profiles", "profileSearchDirectory", "profileSearchDirectories", "defaultProfile"];
var FACTORIES = ["create", "maybeCreate", "register", "named", "getByName"];
var PROFILE_WORDS = ["hibernateProperty", "property", "dependency", "url", ...FACTORIES];
async function readEach(script, statements, found, read) {
  for (const statement of statements) {
    await collecting(found.problems, { file: script.file, line: statement.line }, () => read(script, statement, found));
  }
}
var readProfile = async (script, statement, found) => {
  if (assign(statement, script.scope)) return;
  const { file, scope } = script;
  const { line } = statement;
  const made = statement.kind === "call" && FACTORIES.includes(headOf(statement));
  const name3 = made ? textOf(script, line, evaluateArguments(statement.args, scope)[0]).text : headOf(statement);
  const body = made ? parseStatements(statement.closure ?? []) : statement.kind === "call" && statement.path.length === 1 && bodyOf(statement);
  if (!body) return skipStatement(script, statement, PROFILE_WORDS);
  if (["all", "each", "configureEach"].includes(name3))
    throw needsGroovy(script, line, `"${name3}" changes every profile`);
  const profile = found.profiles.get(name3) ?? newProfile(name3, { file, line }, import_node_path9.default.dirname(file), []);
  found.profiles.set(name3, profile);
  await readProfileBody(script, body, profile);
};
var readSetting = async (script, statement, found) => {
  const { file, scope } = script;
  const { line } = statement;
  const head = headOf(statement);
  const warning2 = callbackWarning(script, statement);
  if (warning2) return void found.problems.push(warning2);
  if (statement.kind === "other" || !WORDS2.includes(head)) return skipStatement(script, statement, WORDS2);
  if (head === "profiles") return readEach(script, bodyOf(statement) ?? [], found, readProfile);
  for (const value of spread(evaluateArguments(statement.args, scope))) {
    const { text: text3 } = textOf(script, line, value);
    if (head === "defaultProfile") {
      found.defaultProfile = { name: text3, file, line };
      continue;
    }
    const directory = import_node_path9.default.resolve(scope.surroundings.projectDir, text3);
    if (kindOf(directory) !== "directory") {
      throw new UsageError(`The search directory ${text3} does not exist.`, { file, line, remedy: "Correct its path." });
    }
    found.searchDirectories.push(directory);
  }
};
var readFragmentStatement = (script, statement, found) => {
  const head = headOf(statement);
  if (head === "databases") return readEach(script, bodyOf(statement) ?? [], found, readSetting);
  if (head === "buildscript") return void 0;
  return (head === "profiles" ? readSetting : readProfile)(script, statement, found);
};
function nestedBlock(tokens) {
  for (const sequence of sequences(tokens)) {
    const block = sequence.find(
      (token, index) => spelling(token) === "databases" && sequence[index + 1]?.kind === "{" && findWord(sequence.slice(index + 1, index + 2), WORDS2)
    );
    if (block) return block;
  }
  return void 0;
}
var readBuildStatement = (script, statement, found) => {
  const head = headOf(statement);
  const body = ["databases", "allprojects", "project", "buildscript"].includes(head) ? bodyOf(statement) : void 0;
  if (body && head !== "databases") return readEach(script, body, found, readBuildStatement);
  if (body && findWord(statement.tokens, WORDS2)) return readEach(script, body, found, readSetting);
  const nested = nestedBlock(statement.tokens);
  if (nested) throw needsGroovy(script, nested.line, 'the "databases" block depends on the code around it');
  if (!assign(statement, script.scope)) forgetChanged(statement, script.scope);
  return void 0;
};
async function readDeclarations(file, open5, read) {
  const found = { profiles: /* @__PURE__ */ new Map(), searchDirectories: [], problems: [] };
  await collecting(found.problems, { file }, async () => {
    const script = open5();
    if (script) await readEach(script, script.statements, found, read);
  });
  return found;
}
function readFragment(file, surroundings) {
  return readDeclarations(file, () => openScript(file, surroundings), readFragmentStatement);
}
function readBuildGradle(surroundings) {
  const file = import_node_path9.default.join(surroundings.projectDir, "build.gradle");
  const open5 = () => {
    const text3 = kindOf(file) ? readText(file) : "";
    const relevant = /\bdatabases\b/.test(text3) && WORDS2.some((word) => text3.includes(word));
    return relevant ? openScript(file, surroundings, text3) : void 0;
  };
  return readDeclarations(file, open5, readBuildStatement);
}

// src/profiles/find.ts
init_script();
init_rules();

// src/profiles/tree.ts
var import_node_fs5 = require("node:fs");
var import_node_path13 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_suggest();

// src/profiles/directory.ts
var import_node_fs4 = require("node:fs");
var import_node_path12 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_properties();
init_read_text();
init_connection_keys();
init_draft();

// src/profiles/gradle/matrix.ts
init_draft();
init_statements();
init_repositories();
init_script();
async function readBlock(script, statements, profile) {
  for (const statement of statements) {
    await collecting(profile.problems, { file: script.file, line: statement.line }, async () => {
      const head = headOf(statement);
      const body = head === "dependencies" || head === "repositories" ? bodyOf(statement) : void 0;
      if (head === "jdbcDependency" && statement.kind === "call") await addDependencies(script, statement, profile);
      else if (body && head === "repositories") profile.repositories.push(...readRepositories(script, statement));
      else if (body) await readBlock(script, body, profile);
      else skipStatement(script, statement, ["jdbcDependency", "repositories"]);
    });
  }
}
async function readMatrixGradle(file, surroundings, profile) {
  const script = openScript(file, surroundings);
  await readBlock(script, script.statements, profile);
}

// src/profiles/directory.ts
init_variables();
var YAML_NAMES = ["profile.yml", "profile.yaml"];
var PROPERTIES = "hibernate.properties";
function entriesOf(directory) {
  return (0, import_node_fs4.readdirSync)(directory).filter((name3) => !name3.startsWith(".") && name3 !== "__MACOSX" && name3 !== "node_modules").sort(byCodeUnit);
}
function jarsIn(directory) {
  if (kindOf(directory) !== "directory") return [];
  return entriesOf(directory).filter((name3) => /\.(jar|zip)$/i.test(name3)).map((name3) => import_node_path12.default.join(directory, name3));
}
function definitionIn(directory, entries) {
  const file = [...YAML_NAMES, "matrix.gradle", PROPERTIES].find((name3) => entries.includes(name3));
  if (file) return import_node_path12.default.join(directory, file);
  const jdbc = import_node_path12.default.join(directory, "jdbc");
  return entries.includes("jdbc") && (entries.includes("resources") || jarsIn(jdbc).length > 0) ? jdbc : void 0;
}
function readPropertiesFile(file, profile, surroundings) {
  const entries = parseProperties(readText(file), file).map(({ key: key2, value, line }) => [
    key2,
    expandEnv(value, surroundings.env, profile, () => ({ file, line }))
  ]);
  profile.properties = overrideProperties(Object.fromEntries(entries), profile.properties);
}
async function readProfileDirectory(directory, entries, surroundings, fragment) {
  const inside = (...names) => import_node_path12.default.join(directory, ...names);
  const definition = definitionIn(directory, entries);
  const profile = {
    ...fragment ?? newProfile(import_node_path12.default.basename(directory), { file: directory }, directory, []),
    ownPaths: [directory]
  };
  if (definition) profile.origin = { file: definition };
  if (kindOf(inside("resources")) === "directory") profile.resourcesDir = inside("resources");
  const read = (file, step) => collecting(profile.problems, { file }, () => step(file));
  const resources = profile.resourcesDir ? entriesOf(profile.resourcesDir) : [];
  const propertyFiles = [
    entries.includes(PROPERTIES) && inside(PROPERTIES),
    resources.includes(PROPERTIES) && inside("resources", PROPERTIES)
  ];
  for (const file of propertyFiles) if (file) await read(file, () => readPropertiesFile(file, profile, surroundings));
  if (entries.includes("matrix.gradle"))
    await read(inside("matrix.gradle"), (file) => readMatrixGradle(file, surroundings, profile));
  profile.jars.push(...entries.includes(PROPERTIES) ? jarsIn(directory) : [], ...jarsIn(inside("jdbc")));
  if (definition === inside("jdbc") && profile.jars.length === 0) {
    const remedy = "Put the driver's jar there; until then the engine's default driver is used.";
    profile.problems.push({ severity: "warning", message: "The directory holds no jar.", remedy, file: definition });
  }
  let profiles = [profile];
  const [yaml, second] = YAML_NAMES.filter((name3) => entries.includes(name3));
  if (yaml) {
    await read(inside(yaml), async (file) => {
      if (second) throw new UsageError(`${yaml} and ${second} both exist.`, { file, remedy: "Keep one of them." });
      const { readProfileYaml: readProfileYaml2 } = await Promise.resolve().then(() => (init_read(), read_exports));
      profiles = await readProfileYaml2(file, profile, surroundings.env);
    });
  }
  return profiles;
}

// src/profiles/tree.ts
init_draft();
var MAX_DEPTH = 32;
var MOST_SHARED_PROBLEMS = 100;
var NOT_FRAGMENTS = ["matrix.gradle", "build.gradle", "settings.gradle"];
async function fragmentProfiles(file, surroundings) {
  const { profiles, problems } = await readFragment(file, surroundings);
  const { dir, name: name3 } = import_node_path13.default.parse(file);
  const found = [...profiles.values()];
  if (found.length === 0 && errorsIn(problems).length > 0) {
    found.push(newProfile(name3 === "profile" ? import_node_path13.default.basename(dir) : name3, { file }, dir, []));
  }
  const shared = [.../* @__PURE__ */ new Set([...errorsIn(problems), ...problems])].slice(0, MOST_SHARED_PROBLEMS);
  return found.map((profile) => ({ ...profile, ownPaths: [file], problems: [...shared, ...profile.problems] }));
}
function nearMiss(directory, entries) {
  const misspelt = entries.find(
    (name3) => /\.ya?ml\b|\.gradle\b/i.test(name3) && nearest(name3, ["profile.yml", "matrix.gradle"]).length > 0
  );
  if (!misspelt && !entries.includes("resources")) return void 0;
  return {
    severity: "warning",
    message: `This directory is not a profile: it has only ${misspelt ?? "resources/"}.`,
    remedy: "Add a profile.yml, a matrix.gradle, or a jdbc/ directory with the driver.",
    file: directory
  };
}
async function searchTree(top, surroundings, problems) {
  const found = [];
  const searched = /* @__PURE__ */ new Set();
  async function visit3(directory, depth, local) {
    const real = (0, import_node_fs5.realpathSync)(directory);
    if (searched.has(real)) return;
    if (depth > MAX_DEPTH) {
      throw new UsageError(`Directories are nested more than ${MAX_DEPTH} deep.`, { remedy: "Move the profiles up." });
    }
    const entries = entriesOf(directory);
    const fragments = /* @__PURE__ */ new Map();
    for (const name3 of entries.filter((entry) => /\.(gradle|profile)$/.test(entry) && !NOT_FRAGMENTS.includes(entry))) {
      const file = import_node_path13.default.join(directory, name3);
      if (kindOf(file) !== "directory") fragments.set(name3, await fragmentProfiles(file, surroundings));
    }
    const own = depth > 0 ? [...fragments.values()].flat().find(({ name: name3 }) => name3 === import_node_path13.default.basename(directory)) : void 0;
    const defined = definitionIn(directory, entries) !== void 0;
    const isProfile = depth > 0 && (defined || own !== void 0 && entries.includes("resources"));
    const add = async () => found.push({ definition: await readProfileDirectory(directory, entries, surroundings, own), local });
    const before = found.length;
    if (isProfile) await add();
    else searched.add(real);
    for (const name3 of entries) {
      for (const profile of fragments.get(name3) ?? [])
        if (!isProfile || profile !== own) found.push({ definition: [profile], local });
      const child = import_node_path13.default.join(directory, name3);
      if (isProfile || name3 === "resources" || kindOf(child) !== "directory") continue;
      await collecting(problems, { file: child }, () => visit3(child, depth + 1, local || name3 === "local"));
    }
    if (found.length > before) return;
    if (defined) return void await add();
    const warning2 = nearMiss(directory, entries);
    if (warning2) problems.push(warning2);
  }
  await collecting(problems, { file: top }, () => visit3(top, 0, false));
  return found.sort((a, b) => Number(b.local) - Number(a.local));
}

// src/profiles/find.ts
function requireDirectory(directory, input, root) {
  if (kindOf(directory) === "directory") return directory;
  throw new UsageError(`${input}: ${displayPath(root, directory)} is not a directory.`, {
    remedy: "Correct the path. In a workflow, check the repository out first."
  });
}
async function customDirectories({ profilesDirs, root }) {
  const directories = [];
  for (const entry of profilesDirs) {
    const pattern = displayPath(root, entry);
    const matches = isGlob(pattern) && !kindOf(entry) ? await glob(root, [pattern], { matchDirectories: true }) : [];
    const found = matches.filter((match3) => kindOf(match3) === "directory");
    directories.push(...found.length > 0 ? found : [requireDirectory(entry, "profiles-dir", root)]);
  }
  return directories;
}
function settle(ranked, root, problems) {
  const winners = /* @__PURE__ */ new Map();
  const profiles = [];
  const loses = (name3, loser, { origin }) => {
    const winner = winners.get(name3.toLowerCase()) ?? loser;
    winners.set(name3.toLowerCase(), winner);
    if (winner === loser) return false;
    for (const profile of winner.definition) profile.shadows = [...profile.shadows, origin];
    if (winner.rank === loser.rank) {
      const [used, unused] = [winner.definition[0]?.origin ?? origin, origin].map(
        ({ file }) => displayPath(root, file)
      );
      const message = `"${name3}" is defined twice: ${used} is used, and ${unused} is not.`;
      problems.push({ severity: "warning", message, remedy: "Rename one, or move yours under local/.", ...origin });
    }
    return true;
  };
  for (const entry of ranked) {
    const [first2] = entry.definition;
    if (!first2 || loses(first2.baseName, entry, first2)) continue;
    profiles.push(...entry.definition.filter((profile) => !loses(profile.name, entry, profile)));
  }
  return profiles.map((profile) => ({ ...profile, problems: [...nameProblems(profile), ...profile.problems] })).sort((a, b) => byCodeUnit(a.name, b.name));
}
async function findProfiles(settings) {
  const { root, env } = settings;
  const projectDir = requireDirectory(settings.projectDir, "project-dir", root);
  const found = { profiles: [], problems: [], searched: [] };
  const ranked = [];
  const trees = /* @__PURE__ */ new Set();
  const origins = /* @__PURE__ */ new Set();
  async function addTree(top, surroundings) {
    if (!found.searched.includes(top)) found.searched.push(top);
    if (kindOf(top) !== "directory" || trees.has((0, import_node_fs6.realpathSync)(top))) return;
    trees.add((0, import_node_fs6.realpathSync)(top));
    for (const { definition, local } of await searchTree(top, surroundings, found.problems)) {
      const origin = JSON.stringify([definition[0]?.baseName, definition[0]?.origin]);
      if (!origins.has(origin)) ranked.push({ definition, rank: `${local}:${top}` });
      origins.add(origin);
    }
  }
  async function addProject(directory) {
    const surroundings = surroundingsOf(root, directory, env);
    const inline = await readBuildGradle(surroundings);
    found.searched.push(import_node_path14.default.join(directory, "build.gradle"));
    found.problems.push(...inline.problems);
    found.defaultProfile ??= inline.defaultProfile;
    for (const profile of inline.profiles.values()) ranked.push({ definition: [profile], rank: directory });
    for (const top of [import_node_path14.default.join(directory, "databases"), ...inline.searchDirectories])
      await addTree(top, surroundings);
  }
  const projects = upTo(root, projectDir);
  const own = projects.length > 1 ? projects.splice(0, 1) : [];
  for (const directory of own) await addProject(directory);
  for (const top of await customDirectories(settings)) await addTree(top, surroundingsOf(root, projectDir, env));
  for (const directory of projects) await addProject(directory);
  return { ...found, profiles: settle(ranked, root, found.problems) };
}

// src/profiles/scan.ts
init_rules();

// src/profiles/select.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
init_errors();
init_files();
init_glob2();
init_suggest();
init_draft();
function matcher(entry) {
  const wanted = entry.toLowerCase();
  const fits = isGlob(wanted) ? (0, import_picomatch.default)(wanted, { dot: true, nonegate: true, noextglob: true }) : () => wanted === "all";
  return ({ name: name3, baseName }) => [name3, baseName].map((text3) => text3.toLowerCase()).some((text3) => text3 === wanted || fits(text3));
}
function suggestProfile(name3, profiles) {
  const names = profiles.map((profile) => profile.name);
  return didYouMean(name3, names) ?? `The profiles are ${names.slice(0, 30).join(", ")}${names.length > 30 ? ", \u2026" : "."}`;
}
function requireProfiles({ profiles, problems, searched }, root) {
  if (errorsIn(problems).length > 0) throw new ProfileErrors(problems);
  if (profiles.length > 0) return profiles;
  const message = `No profile was found. Looked in: ${searched.map((file) => displayPath(root, file)).join(", ")}.`;
  const remedy = 'Run "db-matrix init postgresql", or set profiles-dir. In a workflow, check the repository out first.';
  throw new ProfileErrors([...problems, { severity: "error", message, remedy }]);
}
function pickProfile(profiles, name3) {
  const named = (key2) => profiles.filter((profile2) => profile2[key2].toLowerCase() === name3.toLowerCase());
  const [profile, ...others] = named("name").length > 0 ? named("name") : named("baseName");
  if (!profile) throw new UsageError(`There is no profile "${name3}".`, { remedy: suggestProfile(name3, profiles) });
  if (others.length > 0) {
    const names = [profile, ...others].map((each) => each.name).join(", ");
    throw new UsageError(`"${name3}" has several versions.`, { remedy: `Name one of ${names}.` });
  }
  return profile;
}

// src/profiles/scan.ts
function originOf({ file = "", line }, root) {
  return `${displayPath(root, file)}${line ? `:${line}` : ""}`;
}
function requireSound(profiles, root, log) {
  const problems = distinct(profiles.flatMap((profile) => profile.problems));
  if (errorsIn(problems).length > 0) throw new ProfileErrors(problems);
  for (const warning2 of problems) log.problem(warning2);
  for (const { name: name3, origin, shadows } of profiles) {
    for (const shadow of shadows)
      log.info(`"${name3}" from ${originOf(origin, root)} shadows ${originOf(shadow, root)}`);
  }
}
async function loadProfile(name3, settings, log) {
  const found = await findProfiles(settings);
  const wanted = name3 || found.defaultProfile?.name;
  if (!wanted) return void 0;
  const profile = pickProfile(requireProfiles(found, settings.root), wanted);
  requireSound([profile], settings.root, log);
  return profile;
}

// src/databases/database.ts
init_connection_keys();
init_draft();
init_digest();
init_errors();

// src/databases/container/ports.ts
var import_node_crypto3 = require("node:crypto");
var import_promises2 = require("node:fs/promises");
var import_node_net = require("node:net");
var import_node_os3 = require("node:os");
var import_node_path15 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_process_id();
var OTHER_PORTS = [2e4, 32e3];
function isTaken(host, port2) {
  return new Promise((resolve2) => {
    const server = (0, import_node_net.createServer)();
    server.once("error", (error2) => resolve2(codeOf(error2) === "EADDRINUSE" || codeOf(error2) === "EACCES"));
    server.listen({ host, port: port2 }, () => server.close(() => resolve2(false)));
  });
}
async function reservePort(port2, { undoLog, id }) {
  const file = import_node_path15.default.join((0, import_node_os3.tmpdir)(), `db-matrix-ports-${process.getuid?.() ?? "user"}`, String(port2));
  const owner = JSON.stringify({ id, ...processIdOf() });
  await undoLog.record({ kind: "port", file, owner });
  try {
    await (0, import_promises2.mkdir)(import_node_path15.default.dirname(file), { recursive: true, mode: 448 });
    const held = await ifPresent((0, import_promises2.readFile)(file, "utf8"));
    if (held !== void 0 && !(held && isRunning(JSON.parse(held)))) await (0, import_promises2.rm)(file, { force: true });
    await (0, import_promises2.writeFile)(file, owner, { flag: "wx" });
    return true;
  } catch (error2) {
    return codeOf(error2) !== "EEXIST";
  }
}
async function claimPort(wanted, local, context) {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port2 = attempt === 0 && wanted || (0, import_node_crypto3.randomInt)(...OTHER_PORTS);
    if (local && (await isTaken("127.0.0.1", port2) || await isTaken("::1", port2))) continue;
    if (await reservePort(port2, context)) return port2;
  }
  throw new Failure("No free port was found.", { remedy: 'Run "db-matrix down --all".' });
}
async function releasePort({ file, owner }) {
  const held = await (0, import_promises2.readFile)(file, "utf8").catch(() => void 0);
  if (held === owner || held === "") await (0, import_promises2.rm)(file, { force: true });
}

// src/databases/container/remove.ts
init_digest();
init_errors();
init_process_id();
init_retry();
init_time();

// src/databases/container/runtime.ts
init_command();
init_time();
init_tools();
var DAEMON_VARIABLES = ["DOCKER_HOST", "DOCKER_CONTEXT", "DOCKER_TLS_VERIFY", "DOCKER_CERT_PATH", "CONTAINER_HOST"];
var [SHORTEST_LIMIT, USUAL_LIMIT] = [5 * SECOND, 20 * SECOND];
function installedRuntimes(env) {
  const daemon = Object.fromEntries(DAEMON_VARIABLES.map((name3) => [name3, env[name3] ?? ""]));
  const commands = env.DB_MATRIX_ENGINE ? [env.DB_MATRIX_ENGINE] : ["docker", "podman"];
  return commands.filter((command) => findCommand(command, env)).map((command) => ({ command, env: daemon }));
}
function limitFor({ settings }, usual) {
  return settings?.timeout ? Math.max(settings.timeout * SECOND, SHORTEST_LIMIT) : usual;
}
function environmentOf(runtime) {
  return Object.fromEntries(Object.entries({ ...process.env, ...runtime.env }).filter(([, value]) => value));
}
async function runtimeCommand(runtime, args, caller, { env, input, finishFirst, limit = limitFor(caller, USUAL_LIMIT) } = {}) {
  const { signal, undoLog } = caller;
  const options = { env: { ...environmentOf(runtime), ...env }, signal, undoLog, limit, finishFirst };
  const { exitCode, timedOut, stdout, stderr } = await captureCommand([runtime.command, ...args], options, input);
  const complaint = timedOut ? `"${runtime.command} ${args[0]}" gave no answer within ${limit / SECOND} s` : stderr;
  return { ok: exitCode === 0 && !timedOut, timedOut, stdout: stdout.trim(), stderr: complaint.trim() };
}
async function inspect(runtime, kind, name3, caller) {
  const { ok, stdout, stderr } = await runtimeCommand(runtime, [kind, "inspect", name3], caller);
  return { found: ok ? [JSON.parse(stdout || "{}")].flat()[0] : void 0, complaint: stderr };
}

// src/databases/container/remove.ts
var LABELS = { id: "db-matrix.id", profile: "db-matrix.profile", home: "db-matrix.home", root: "db-matrix.root" };
var LIST_LIMIT = 10 * SECOND;
var REMOVE_LIMIT = 2 * MINUTE;
var homeLabel = (home) => digest([home, machineId()]);
function labelOptions(id, profile, { home, root }) {
  const values = {
    [LABELS.id]: id,
    [LABELS.profile]: profile,
    [LABELS.home]: homeLabel(home),
    [LABELS.root]: digest(root)
  };
  return Object.entries(values).flatMap(([label, value]) => ["--label", `${label}=${value}`]);
}
async function listContainers(runtime, labels, signal) {
  const filters = Object.entries(labels).flatMap(([label, value]) => ["--filter", `label=${label}=${value}`]);
  const answer = await runtimeCommand(
    runtime,
    ["ps", "--all", "--quiet", ...filters],
    { signal },
    { limit: LIST_LIMIT }
  );
  return { ...answer, ids: answer.stdout.split(/\s+/).filter(Boolean) };
}
async function removeContainers({ runtime, owner }, signal) {
  const failure = (complaint) => new Failure(`The container with the label ${LABELS.id}=${owner} could not be removed: ${complaint}`, {
    remedy: 'Run "db-matrix down" once the container runtime answers. If the container is gone, add --force.'
  });
  const list = async () => {
    const { ok: ok2, stderr: stderr2, ids: ids2 } = await listContainers(runtime, { [LABELS.id]: owner }, signal);
    if (!ok2) throw failure(stderr2);
    return ids2;
  };
  const ids = await list();
  if (ids.length === 0) return;
  const { ok, stderr } = await runtimeCommand(
    runtime,
    ["rm", "--force", "--volumes", ...ids],
    { signal },
    { limit: REMOVE_LIMIT }
  );
  if (ok) return;
  const isBeingRemoved = /no such container|already in progress/i.test(stderr);
  const isGone = async () => (await list()).length === 0;
  if (!isBeingRemoved || !await waitFor(isGone, REMOVE_LIMIT, signal)) throw failure(stderr);
}

// src/databases/login.ts
init_jdbc_url();
init_async();
init_errors();
init_retry();
init_time();

// src/databases/client.ts
var import_node_path19 = __toESM(require("node:path"), 1);
init_registry();

// src/databases/sql/jdbc.ts
var import_node_path18 = __toESM(require("node:path"), 1);
var import_node_readline = require("node:readline");

// src/engines/sql/connection.ts
var LoginRefused = class extends Error {
};
var CONNECT_TIMEOUT = 1e4;

// src/databases/sql/jdbc.ts
init_assets();
init_errors();
init_java();
init_process();
init_time();
var MARK = "#db-matrix";
async function jdbcClient({ classpath, directory, env, probe = "", undoLog }) {
  const java = findJava(env);
  if (!java) {
    throw new Failure("Java is needed to log in to this database, and none is on the PATH.", {
      remedy: "Install a JDK; in a workflow, run actions/setup-java before this step."
    });
  }
  const args = [
    "-XX:TieredStopAtLevel=1",
    "-cp",
    [JVM_HELPER, ...classpath].join(import_node_path18.default.delimiter),
    "dbmatrix.JdbcHelper"
  ];
  let complaints = "";
  const disposed = new AbortController();
  const options = { cwd: directory, env, signal: disposed.signal, limit: DAY, undoLog };
  const { child, ended } = await startProcess([java, ...args], options, {
    stdio: "pipe",
    connect({ stdin, stderr }) {
      stdin?.on("error", () => {
      });
      stderr?.on("data", (text3) => {
        complaints = `${complaints}${text3}`.slice(-2e3);
      });
    }
  });
  const lines = (0, import_node_readline.createInterface)({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask2(...fields) {
    child.stdin?.write(`${fields.map((field) => Buffer.from(field).toString("base64")).join(" ")}
`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const [mark, status, ...encoded] = line.value.split(" ");
      if (mark !== MARK) continue;
      const [first2 = "", ...rest] = encoded.map((field) => Buffer.from(field, "base64").toString());
      if (status === "ok") return [first2, ...rest];
      if (status === "fatal")
        throw new Failure(first2, { remedy: "Check the profile's driver, driver class and URL, and the Java version." });
      throw rest[0]?.startsWith("28") ? new LoginRefused(first2) : new Error(first2);
    }
    throw new Failure(`The JDBC helper has stopped. ${complaints.replace(/^Picked up .*/gm, "").trim()}`, {
      remedy: 'Check that "java" runs.'
    });
  }
  return {
    async dispose() {
      disposed.abort();
      await ended;
    },
    async open({ jdbcUrl, username, password, driverClass }) {
      const [version = ""] = await ask2("open", jdbcUrl, username, password, driverClass, probe);
      return {
        version,
        async query(sql) {
          const [width, ...cells] = await ask2("query", sql);
          const columns = Number(width) || 1;
          return Array.from(
            { length: cells.length / columns },
            (_, row) => cells.slice(row * columns, (row + 1) * columns)
          );
        },
        dropTables: async () => void await ask2("drop"),
        close: async () => void await ask2("close")
      };
    }
  };
}

// src/databases/sql/mysql.ts
init_jdbc_url();
init_errors();

// src/databases/sql/sockets.ts
var import_node_net2 = require("node:net");
function socketPool() {
  const sockets = /* @__PURE__ */ new Set();
  return {
    create() {
      const socket = new import_node_net2.Socket().setNoDelay();
      sockets.add(socket);
      return socket.on("close", () => sockets.delete(socket));
    },
    dispose() {
      for (const socket of sockets) socket.destroy();
    }
  };
}

// src/databases/sql/tls.ts
var import_node_fs10 = require("node:fs");
init_address();
function tlsChoices(mode, host, rootCertificate) {
  const unverified = { rejectUnauthorized: false };
  const name3 = mode?.toLowerCase() ?? "";
  if (/^(disable|false)/.test(name3)) return [void 0];
  if (/^(require|trust)/.test(name3)) return [unverified];
  if (!/^(verify|true)/.test(name3)) return isLoopback(host) ? [void 0, unverified] : [unverified, void 0];
  const ca = rootCertificate && !rootCertificate.startsWith("classpath:") ? (0, import_node_fs10.readFileSync)(rootCertificate, "utf8") : void 0;
  return [{ rejectUnauthorized: true, ca, ...name3.endsWith("ca") && { checkServerIdentity: () => void 0 } }];
}
async function withTls([choice, ...others], connect) {
  try {
    return await connect(choice);
  } catch (error2) {
    if (others.length === 0 || !/ssl|secure|encryption/i.test(String(error2))) throw error2;
    return withTls(others, connect);
  }
}

// src/databases/sql/mysql.ts
function productOf(version) {
  const [number2, product, own] = version.split("-");
  if (product === "TiDB") return `TiDB ${own}`;
  return `${product === "MariaDB" ? product : "MySQL"} ${number2}`;
}
function mysqlClient() {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port: port2 = 3306, database, username, password }) {
      const { createConnection } = await Promise.resolve().then(() => __toESM(require("./mysql2.js"), 1));
      const { parameters = /* @__PURE__ */ new Map() } = parseJdbcUrl(jdbcUrl);
      const legacy = parameters.get("requiressl") === "true" ? "require" : parameters.get("usessl")?.replace("true", "prefer");
      return withTls(
        tlsChoices(parameters.get("sslmode") ?? legacy, host, parameters.get("serversslcert")),
        async (tls) => {
          const connection = await createConnection({
            host,
            port: port2,
            user: username,
            password,
            database: database || void 0,
            charset: "utf8mb4_general_ci",
            ssl: tls && { ...tls, verifyIdentity: tls.rejectUnauthorized && !tls.checkServerIdentity },
            rowsAsArray: true,
            multipleStatements: true,
            disableEval: true,
            flags: ["-LOCAL_FILES"],
            connectTimeout: CONNECT_TIMEOUT,
            stream: () => sockets.create().connect(port2, host)
          }).catch(
            (error2) => Promise.reject(/ACCESS_DENIED/.test(codeOf(error2) ?? "") ? new LoginRefused(messageOf(error2)) : error2)
          );
          connection.on("error", () => {
          });
          const query = async (sql) => {
            const [rows] = await connection.query(sql);
            return Array.isArray(rows) ? rows.map((row) => Object.values(row).map(String)) : [];
          };
          const [[version = ""] = []] = await query("select version()");
          return { version: productOf(version), query, close: () => connection.end() };
        }
      );
    }
  };
}

// src/databases/sql/postgres.ts
init_jdbc_url();
init_errors();
function postgresClient() {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port: port2, database, username, password }) {
      const { Client } = await Promise.resolve().then(() => __toESM(require("./pg.js"), 1));
      const { parameters = /* @__PURE__ */ new Map() } = parseJdbcUrl(jdbcUrl);
      const mode = parameters.get("sslmode") ?? parameters.get("ssl");
      return withTls(tlsChoices(mode, host, parameters.get("sslrootcert")), async (tls) => {
        const client = new Client({
          host,
          port: port2,
          user: username,
          database: database || username,
          password: () => password,
          ssl: tls ?? false,
          options: parameters.get("options"),
          stream: sockets.create,
          connectionTimeoutMillis: CONNECT_TIMEOUT
        });
        client.on("error", () => {
        });
        const query = async (text3, values) => ([await client.query({ text: text3, values, rowMode: "array" })].flat().at(-1)?.rows ?? []).map(
          (row) => row.map(String)
        );
        try {
          await client.connect();
          const schema4 = parameters.get("currentschema");
          if (schema4) await query("select set_config('search_path', $1, false)", [schema4]);
          const [[version = ""] = []] = await query("select version()");
          return { version: /^.*?\d\S*/.exec(version)?.[0] ?? version, query, close: () => client.end() };
        } catch (error2) {
          client.end().catch(() => {
          });
          throw codeOf(error2)?.startsWith("28") ? new LoginRefused(messageOf(error2)) : error2;
        }
      });
    }
  };
}

// src/databases/sql/sqlite.ts
function nodeSqlite() {
  const { emitWarning } = process;
  process.emitWarning = () => {
  };
  try {
    return process.getBuiltinModule("node:sqlite");
  } finally {
    process.emitWarning = emitWarning;
  }
}
function sqliteClient({ DatabaseSync }) {
  const open5 = /* @__PURE__ */ new Set();
  return {
    dispose() {
      for (const database of open5) database.close();
    },
    async open({ database: file }) {
      const options = { enableForeignKeyConstraints: false, enableDoubleQuotedStringLiterals: true };
      const database = new DatabaseSync(file, options);
      open5.add(database);
      const query = async (sql) => {
        const statement = database.prepare(sql);
        statement.setReadBigInts(true);
        return statement.all().map((row) => Object.values(row).map(String));
      };
      const close = async () => {
        open5.delete(database);
        database.close();
      };
      return { version: `SQLite ${await query("select sqlite_version()")}`, query, close };
    }
  };
}

// src/databases/client.ts
function builtInSqlite({ engine, profile, connection }) {
  const hasOwnDriver = !!profile.version || profile.jars.length > 0 || !!profile.dependencies?.length;
  return engine === "sqlite" && !hasOwnDriver && import_node_path19.default.isAbsolute(connection.database) ? nodeSqlite() : void 0;
}
function logsInByJdbc(plan) {
  const logsIn = plan.source !== "embedded" || plan.profile.init.length > 0;
  return logsIn && !ENGINES[plan.engine].protocol && !builtInSqlite(plan);
}
async function openClient(plan, context) {
  const { protocol, probe } = ENGINES[plan.engine];
  if (protocol === "postgres") return postgresClient();
  if (protocol === "mysql") return mysqlClient();
  const sqlite2 = builtInSqlite(plan);
  if (sqlite2) return sqliteClient(sqlite2);
  const { projectDir, env } = context.settings;
  return jdbcClient({
    classpath: await context.classpath(),
    directory: projectDir,
    env,
    probe,
    undoLog: context.undoLog
  });
}

// src/databases/init.ts
init_registry();
init_script2();
init_async();
init_errors();
init_files();
init_read_text();
init_time();
var LARGEST_SCRIPT = 64 * MIB;
var TIME_LIMIT = HOUR;
async function runInit(connection, { profile, engine }, { log, settings }) {
  const expired = timeLimit(TIME_LIMIT);
  for (const file of profile.init) {
    const statements = splitScript(readText(file, LARGEST_SCRIPT), ENGINES[engine].script, file);
    for (const { sql, line } of statements) {
      await unlessAborted(expired, connection.query(sql)).catch((error2) => {
        throw new Failure(`This statement failed: ${messageOf(error2)}`, {
          file,
          line,
          remedy: "Correct the init script."
        });
      });
    }
    log.info(`Ran ${displayPath(settings.root, file)} (${statements.length} statements)`);
  }
}

// src/databases/login.ts
var WATCH_INTERVAL = 700;
var LOG_LINES = 30;
var NeverReady = class extends Failure {
};
async function endOfLog(monitor, database, signal) {
  const log = await monitor.log(database, LOG_LINES, signal) || "(empty)";
  return `The end of its log:
${log.replace(/^/gm, "  | ")}`;
}
async function deathOf(monitor, database, signal) {
  for (; ; ) {
    await pause(WATCH_INTERVAL, signal);
    const cause = await monitor.causeOfDeath(database, signal);
    if (!cause) continue;
    const { profile, image } = database.plan;
    return new NeverReady(`The database of "${profile.name}" (${image}) ${cause} before it was ready.`, {
      remedy: "Check the profile's image, version and container settings."
    });
  }
}
function retryWithin(seconds, rules, outer) {
  const started = Date.now();
  const signal = AbortSignal.any([outer, timeLimit(seconds * SECOND)]);
  let lastError = "no answer";
  const pauseAfter = (error2) => {
    const final = error2 instanceof Failure ? error2 : rules.finalFailure?.(error2);
    if (final) throw final;
    lastError = messageOf(error2);
    return Math.min(Math.max((Date.now() - started) / 200, 20), SECOND);
  };
  return async (attempt) => {
    try {
      return await retry({ signal, pauseAfter }, () => unlessAborted(signal, attempt()));
    } catch (error2) {
      if (outer.aborted || !signal.aborted) throw error2;
      const { message, remedy } = rules.timedOut(seconds, lastError);
      throw new NeverReady(message, { remedy });
    }
  };
}
async function logIn({ connection: login }, arrival) {
  const client = await arrival.client();
  const { addresses } = parseJdbcUrl(login.jdbcUrl);
  let attempts = 0;
  return arrival.untilItWorks(() => {
    const { host = login.host, port: port2 = login.port } = addresses[attempts++ % addresses.length] ?? {};
    return client.open({ ...login, host, port: port2 });
  });
}
async function logInAndInit(provider, started, arrival) {
  const { context } = arrival;
  const { plan } = started.database;
  await started.beforeLogin?.(arrival);
  if (started.skipsLogin) return started.database;
  const connection = await logIn(plan, arrival);
  await started.beforeInit?.(connection);
  const remedy = provider.protection?.(context.settings);
  if (!remedy) await runInit(connection, plan, context);
  else if (plan.profile.init.length > 0)
    context.log.warn(`"init" is not run on the external database of "${plan.profile.name}".`, { remedy });
  await connection.close();
  return { ...started.database, version: connection.version };
}
async function makeReady(provider, started, outer) {
  const { monitor } = provider;
  const { database } = started;
  const over = new AbortController();
  const signal = AbortSignal.any([outer.signal, over.signal]);
  const context = { ...outer, signal };
  const watching = monitor && deathOf(monitor, database, signal).then(
    (failure) => over.abort(failure),
    () => {
    }
  );
  const rules = provider.loginRules(database.plan);
  let client;
  const arrival = {
    context,
    client() {
      signal.throwIfAborted();
      client ??= openClient(database.plan, context);
      return client;
    },
    untilItWorks: retryWithin(context.settings.timeout ?? rules.seconds, rules, signal)
  };
  try {
    return await unlessAborted(signal, logInAndInit(provider, started, arrival));
  } catch (error2) {
    if (!monitor || !(error2 instanceof NeverReady)) throw error2;
    throw new Failure(`${error2.message}
${await endOfLog(monitor, database, outer.signal)}`, { remedy: error2.remedy });
  } finally {
    over.abort();
    await client?.then((opened) => opened.dispose()).catch(() => {
    });
    await watching;
  }
}

// src/databases/plan/make.ts
var import_node_path21 = __toESM(require("node:path"), 1);
init_coordinates();

// src/engines/drivers.ts
var import_node_path20 = __toESM(require("node:path"), 1);
init_coordinates();
init_registry();
function defaultDriver(engine, target) {
  if (!target) return ENGINES[engine].defaultDriver;
  return ENGINE_NAMES.map((name3) => ENGINES[name3].defaultDriver).find((driver) => driver?.url.test(target));
}
function coordinatesFor({ coordinates, upToJava = {} }, java) {
  const older = Object.entries(upToJava).find(([newest]) => java !== void 0 && java <= Number(newest));
  return older?.[1] ?? coordinates;
}
function engineOfDrivers(dependencies, jars) {
  const names = [...dependencies.map(({ artifact }) => artifact), ...jars.map((jar) => import_node_path20.default.basename(jar))];
  return ENGINE_NAMES.find((engine) => {
    const [coordinates] = ENGINES[engine].defaultDriver?.coordinates ?? [];
    if (!coordinates) return false;
    const { group: group2, artifact } = requireDependency(coordinates);
    return dependencies.some((each) => each.group === group2) || names.some((name3) => name3.startsWith(artifact));
  });
}

// src/databases/plan/make.ts
init_registry();
init_jdbc_url();
init_connection_keys();
init_java();

// src/databases/plan/classify.ts
init_registry();
init_address();
init_jdbc_url();
init_connection_keys();
function engineOf({ engine, properties, dependencies = [], jars }, target) {
  const dialect = properties["hibernate.dialect"]?.trim().split(".").at(-1);
  const clues = { dialect, url: target, driver: readConnection(properties).driverClass };
  const by = (clue) => ENGINE_NAMES.find((name3) => ENGINES[name3][clue]?.test(clues[clue] ?? ""));
  const byJars = () => target ? void 0 : engineOfDrivers(dependencies, jars);
  return engine ?? by("dialect") ?? by("url") ?? by("driver") ?? byJars() ?? "generic";
}
function classify2(profile) {
  const stated = readConnection(profile.properties).url;
  const engine = engineOf(profile, parseJdbcUrl(stated ?? "").target);
  const url = stated || ENGINES[engine].defaultUrl?.("db");
  if (!url) return { engine, source: "container" };
  const { embedded: embedded3, addresses } = parseJdbcUrl(url);
  if (embedded3) return { engine, source: "embedded" };
  return {
    engine,
    source: addresses.length > 0 && addresses.every(({ host }) => isLoopback(host)) ? "container" : "external"
  };
}

// src/databases/plan/container-checks.ts
init_registry();
init_jdbc_url();
var ENGINE_DIGITS = /^(db2|h2)/i;
function containerProblems({ profile, engine, image, connection }, settings) {
  const description2 = containerOf(engine);
  const problems = [];
  const add = (severity, message, remedy) => problems.push({ severity, message, remedy, ...profile.origin });
  if (!image) {
    add(
      "error",
      `db-matrix has no image for "${profile.name}" (engine: ${engine}).`,
      'Set "image" in a profile.yml, or start the database yourself and set containers to "never".'
    );
  } else if (image.includes("${version}")) {
    add("error", "The image uses ${version}, and the profile has none.", 'Set "version".');
  } else if (!/^\w[\w./:@-]*$/.test(image)) {
    add("error", `${JSON.stringify(image)} is not an image name.`, "Write it as registry/name:tag.");
  }
  if (!connection.jdbcUrl && !(profile.container.ready && connection.port)) {
    add(
      "error",
      "With no URL there is no way to tell that the database is ready.",
      'Set "url", or both "container.port" and "container.ready".'
    );
  } else if (!connection.port) {
    add("error", "The database's port is not known.", 'Put it in the URL, or set "container.port".');
  } else if (connection.jdbcUrl && parseJdbcUrl(connection.jdbcUrl).addresses.length === 0) {
    add(
      "error",
      "The URL names no host, so it cannot be pointed at a container.",
      "Write the host and port in the URL."
    );
  }
  const accepted = settings.acceptLicense.some(
    (entry) => ["true", engine].includes(entry.toLowerCase()) || matcher(entry)(profile)
  );
  if (description2.licence && !accepted) {
    add(
      "error",
      `Starting ${image} accepts ${description2.licence}.`,
      `If you accept, set accept-license to "${engine}" (--accept-license ${engine}).`
    );
  }
  const rule = description2.refuse?.(connection);
  if (rule)
    add("error", `The account of "${profile.name}" is not possible on ${engine}. ${rule}`, "Change it in the profile.");
  if (image && !profile.version && !profile.image && /\d/.test(profile.name.replace(ENGINE_DIGITS, ""))) {
    add(
      "warning",
      `The name "${profile.name}" suggests a version, but none is set: ${image} runs.`,
      'Set "version" in a profile.yml in its directory.'
    );
  }
  return problems;
}

// src/databases/plan/make.ts
var DEFAULT_ACCOUNT = { username: "app", password: "app", database: "app" };
function sourceUnder(containers, source) {
  if (containers === "always" && source === "external") return "container";
  return containers === "never" && source === "container" ? "external" : source;
}
function imageOf({ image, version }, engine) {
  const description2 = containerOf(engine);
  const template = image ?? description2.image;
  const chosen = version ?? description2.version;
  return template?.replace(
    /(v?)\$\{version\}/g,
    (token, v) => chosen ? v + (v ? chosen.replace(/^v/, "") : chosen) : token
  );
}
function defaultDependencies({ engine, source, profile, connection }, env) {
  const driver = defaultDriver(engine, parseJdbcUrl(connection.jdbcUrl).target);
  const coordinates = driver ? coordinatesFor(driver, majorOf(javaVersion(env))) : [];
  const version = source === "embedded" ? profile.version : void 0;
  return coordinates.map((text3) => requireDependency(text3)).map((dependency) => ({ ...dependency, ...version && { version } }));
}
function defaultDriverClass(engine, target, { dependencies = [], jars }) {
  const { className, variant } = defaultDriver(engine, target) ?? {};
  return variant?.[0].test([...dependencies.map(formatDependency), ...jars].join(" ")) ? variant[1] : className;
}
function makePlan(profile, settings, allocated2 = false) {
  const properties = overrideProperties(profile.properties, settings.properties);
  const { engine, source: natural } = classify2({ ...profile, properties });
  const source = allocated2 ? "allocated" : sourceUnder(settings.containers, natural);
  const description2 = ENGINES[engine];
  const stated = readConnection(properties);
  const defaults2 = { ...DEFAULT_ACCOUNT, ...description2.account };
  const written = stated.url?.trim() || description2.defaultUrl?.(profile.database ?? defaults2.database) || "";
  const adapt = source === "container" ? containerOf(engine).adaptUrl : void 0;
  const jdbcUrl = adapt?.(written, parseJdbcUrl(written)) ?? written;
  const url = parseJdbcUrl(jdbcUrl);
  const made = source === "container" || !stated.url ? defaults2 : void 0;
  const username = stated.username?.trim() || url.username || (stated.username === "" && source !== "container" ? "" : made?.username);
  const password = stated.password ?? url.password ?? made?.password;
  const driverClass = stated.driverClass?.trim() || defaultDriverClass(engine, url.target, profile);
  const [address] = url.addresses;
  const connection = {
    jdbcUrl,
    host: address?.host ?? (jdbcUrl ? "" : "localhost"),
    port: source === "embedded" ? void 0 : address?.port ?? description2.port ?? profile.container.port,
    database: url.database ?? profile.database ?? (jdbcUrl ? "" : defaults2.database),
    username: username ?? "",
    password: password ?? "",
    driverClass: driverClass ?? ""
  };
  const isSqliteFile = engine === "sqlite" && !url.inMemory && !connection.database.startsWith(":");
  if (isSqliteFile) connection.database = import_node_path21.default.resolve(settings.projectDir, connection.database);
  const plan = {
    profile,
    engine,
    source,
    connection,
    freshFile: isSqliteFile && !stated.url,
    image: source === "container" ? imageOf(profile, engine) : void 0,
    dependencies: profile.dependencies ?? (profile.jars.length > 0 ? [] : defaultDependencies({ engine, source, profile, connection }, settings.env)),
    properties: withConnection(properties, { url: jdbcUrl || void 0, username, password, driverClass }),
    problems: []
  };
  if (source === "container") plan.problems.push(...containerProblems(plan, settings));
  if (profile.database && connection.database !== profile.database && !allocated2) {
    const message = `"database" is not used, since the URL names ${connection.database}.`;
    plan.problems.push({ severity: "warning", message, remedy: "Remove one of the two.", ...profile.origin });
  }
  if (source === "embedded" && profile.init.length > 0 && url.inMemory) {
    const remedy = "Use a file database, or the driver's own way, such as H2's INIT=RUNSCRIPT in the URL.";
    plan.problems.push({
      severity: "error",
      message: '"init" cannot reach a database in the memory of the tests.',
      remedy,
      ...profile.origin
    });
  }
  return plan;
}

// src/databases/external.ts
init_registry();
init_async();
init_errors();
init_time();
var LOGIN_SECONDS = 30;
var RESET_SECONDS = 60;
function existingLoginRules({ profile, connection, source }, remedy = "") {
  const address = connection.host && ` at ${[connection.host, connection.port].filter(Boolean).join(":")}`;
  const failure = (cause) => new Failure(`The log-in to the ${source} database of "${profile.name}"${address} failed${cause}`, {
    remedy: `Check the URL, user and password${remedy}.`
  });
  const isFinal = (error2) => error2 instanceof LoginRefused || source === "embedded";
  return {
    seconds: LOGIN_SECONDS,
    finalFailure: (error2) => isFinal(error2) ? failure(`: ${messageOf(error2)}`) : void 0,
    timedOut: (seconds, lastError) => failure(` for ${seconds} s: ${lastError}`)
  };
}
async function emptyBySql(connection, plan, { settings }) {
  const seconds = settings.timeout ?? RESET_SECONDS;
  const dropTables = () => connection.dropTables();
  const emptied = ENGINES[plan.engine].empty?.({ connection, login: plan.connection, seconds, dropTables }) ?? dropTables();
  await unlessAborted(timeLimit((seconds + 1) * SECOND), emptied).catch((error2) => {
    throw new Failure(`The database of "${plan.profile.name}" could not be emptied: ${messageOf(error2)}`, {
      remedy: "Its user must own what is in it, and no other connection may hold a lock."
    });
  });
}
var external = {
  async start(plan, { announce }) {
    await announce?.({ plan });
    return { database: { plan } };
  },
  async reset(_, database, context) {
    return { database, beforeInit: (connection) => emptyBySql(connection, database.plan, context) };
  },
  loginRules: (plan) => existingLoginRules(plan, ', or set containers to "always" to run it in a container'),
  protection: ({ modifyExternal }) => modifyExternal ? void 0 : "If it is yours to change, set modify-external to true (--modify-external).",
  isDisposable: (_, { modifyExternal }) => modifyExternal
};

// src/databases/allocated.ts
var allocated = {
  start: external.start,
  reset: external.reset,
  loginRules: existingLoginRules,
  isDisposable: () => true
};

// src/databases/container/provider.ts
var import_node_crypto5 = require("node:crypto");
init_registry();
init_address();
init_jdbc_url();
init_connection_keys();
init_errors();

// src/databases/plan/connection.ts
init_registry();
init_address();
init_jdbc_url();
init_connection_keys();
function moveTo(plan, host, port2) {
  const { connection, profile } = plan;
  const defaultPort = ENGINES[plan.engine].port;
  const isOld = (name3) => name3 === connection.host || isLoopback(name3) && isLoopback(connection.host);
  const { target } = parseJdbcUrl(connection.jdbcUrl);
  const follow = (key2, text3) => {
    const url = parseJdbcUrl(text3);
    const [address] = url.addresses;
    if (address) {
      const sameKind = url.target.split(":")[0] === target.split(":")[0];
      const same = isOld(address.host) && (address.port ?? (sameKind && defaultPort)) === connection.port;
      return same ? withAddress(text3, host, port2, defaultPort) : text3;
    }
    if (/port(_?number)?$/i.test(key2) && text3 === String(connection.port)) return String(port2);
    if (/(server_?name|(db|database|datasource|pg)[._]?host)$/i.test(key2) && isOld(text3)) return host;
    return text3.replace(
      /(?<![\w.-])(\[[\da-f:]+\]|[\w.-]+):(\d+)\b/gi,
      (old, name3, number2) => isOld(name3.replace(/[[\]]/g, "")) && Number(number2) === connection.port ? `${bracketed(host)}:${port2}` : old
    );
  };
  const followAll = (texts2) => Object.fromEntries(Object.entries(texts2).map(([key2, text3]) => [key2, follow(key2, text3)]));
  const jdbcUrl = withAddress(connection.jdbcUrl, host, port2, defaultPort);
  return {
    ...plan,
    profile: { ...profile, env: followAll(profile.env), buildProperties: followAll(profile.buildProperties ?? {}) },
    connection: { ...connection, jdbcUrl, host, port: port2 },
    properties: withConnection(followAll(plan.properties), { url: jdbcUrl || void 0 })
  };
}
function moveToFile(plan, file) {
  const jdbcUrl = `jdbc:sqlite:${file}`;
  return {
    ...plan,
    connection: { ...plan.connection, jdbcUrl, database: file },
    properties: withConnection(plan.properties, { url: jdbcUrl })
  };
}

// src/databases/container/arguments.ts
var import_node_path22 = __toESM(require("node:path"), 1);
init_registry();
init_outputs();
var OWN_VARIABLES = /^(PATH|HOME|TMPDIR|LD_\w+|DOCKER_\w+|CONTAINERS?_\w+|XDG_\w+)$/;
function containerEnv({ profile, connection: { username, password, database } }) {
  const account = new Map(Object.entries({ username, password, database }));
  const expand2 = (text3) => text3.replace(OUTPUT_REFERENCE, (token, name3) => account.get(name3) ?? token);
  return Object.fromEntries(Object.entries(profile.container.env).map(([name3, text3]) => [name3, expand2(text3)]));
}
function memoryMount({ dataDirectory }, image, options) {
  if (!dataDirectory || !image.runsAsRoot) return [];
  const mount = image.volumes.find((volume) => `${dataDirectory}/`.startsWith(`${volume}/`)) ?? dataDirectory;
  return options.some((option) => option.includes(mount)) ? [] : ["--tmpfs", mount];
}
function commandOf({ engine, profile }, launch, image) {
  const { args } = profile.container;
  const [first2] = args;
  if (first2 !== void 0 && !first2.startsWith("-")) return args;
  if (launch.command) return [...launch.command, ...args];
  const [program] = image.command;
  const isServer = program === void 0 || containerOf(engine).servers?.includes(import_node_path22.default.posix.basename(program));
  const flags = isServer ? [...launch.flags ?? [], ...args] : args;
  return flags.length > 0 && isServer ? [...image.command, ...flags] : flags;
}
function splitOption(option) {
  return /^(--?[\w-]+)\s+(.+)$/s.exec(option)?.slice(1) ?? [option];
}
function runArguments({ plan, launch, image, network, wrapper }, tune) {
  const options = plan.profile.container.options.flatMap(splitOption);
  const variables2 = Object.entries({ ...launch.env, ...containerEnv(plan) });
  const command = commandOf(plan, launch, image);
  const wrapped = [launch.dataDirectory ?? "", ...image.entrypoint, ...command.length > 0 ? command : image.command];
  return {
    args: [
      ...network,
      ...variables2.flatMap(([name3, value]) => ["--env", OWN_VARIABLES.test(name3) ? `${name3}=${value}` : name3]),
      ...tune ? memoryMount(launch, image, options) : [],
      ...launch.options ?? [],
      ...options,
      ...wrapper ? ["--entrypoint", "sh", image.reference, "-c", wrapper, ...wrapped] : [image.reference, ...command]
    ],
    env: Object.fromEntries(variables2.filter(([name3]) => !OWN_VARIABLES.test(name3)))
  };
}

// src/databases/container/create.ts
var import_promises4 = require("node:fs/promises");
var import_node_path23 = __toESM(require("node:path"), 1);
init_time();
var CREATE_LIMIT = 10 * MINUTE;
var FINISH_FIRST = 10 * SECOND;
async function copyIn({ runtime, name: name3 }, file, context) {
  const staging = import_node_path23.default.join(context.directory, "upload");
  await (0, import_promises4.mkdir)(staging, { recursive: true });
  await (0, import_promises4.writeFile)(import_node_path23.default.join(staging, file.name), file.content);
  await Promise.all([(0, import_promises4.chmod)(staging, 511), (0, import_promises4.chmod)(import_node_path23.default.join(staging, file.name), 438)]);
  try {
    return await runtimeCommand(runtime, ["cp", staging, `${name3}:${file.directory}`], context);
  } finally {
    await (0, import_promises4.rm)(staging, { recursive: true });
  }
}
async function createContainer(container2, blueprint, context) {
  const { runtime, name: name3 } = container2;
  const { file } = blueprint.launch;
  const { args, env } = runArguments(blueprint, context.settings.tune);
  const verb = file ? ["create"] : ["run", "--detach"];
  const labels = labelOptions(context.id, blueprint.plan.profile.name, context.settings);
  const limit = limitFor(context, CREATE_LIMIT);
  await context.undoLog.record({ kind: "container", runtime, owner: context.id });
  const options = { env, limit, finishFirst: FINISH_FIRST };
  const created = await runtimeCommand(runtime, [...verb, "--name", name3, ...labels, ...args], context, options);
  if (!created.ok) return { complaint: created.stderr };
  if (file) {
    const copied = await copyIn(container2, file, context);
    const started = copied.ok ? await runtimeCommand(runtime, ["start", name3], context, { limit }) : copied;
    if (!started.ok) return { complaint: started.stderr };
  }
  return { id: created.stdout.split("\n").at(-1) ?? name3 };
}

// src/databases/container/health.ts
var TIMESTAMP = /^\d{4}-\d\d-\d\dT\S+ ?/;
async function causeOfDeath({ runtime, name: name3 }, signal) {
  const { found, complaint } = await inspect(runtime, "container", name3, { signal });
  if (!found) return /no such/i.test(complaint) ? "was removed" : void 0;
  const { Running, ExitCode: ExitCode2, OOMKilled } = found.State ?? {};
  if (OOMKilled) return "ran out of memory";
  return Running === false ? `exited with code ${ExitCode2}` : void 0;
}
async function containerLog({ runtime, name: name3 }, lines, signal, since) {
  const from = since ? ["--since", new Date(since).toISOString()] : [];
  const args = ["logs", "--timestamps", "--tail", String(lines), ...from, name3];
  const { stdout, stderr } = await runtimeCommand(runtime, args, { signal });
  const all = `${stdout}
${stderr}`.split(/\r?\n/).filter(Boolean);
  if (all.every((line) => TIMESTAMP.test(line))) all.sort();
  return all.map((line) => line.replace(TIMESTAMP, "")).join("\n");
}
var containerMonitor = {
  causeOfDeath: async ({ container: container2 }, signal) => container2 && causeOfDeath(container2, signal),
  log: async ({ container: container2 }, lines, signal, since) => container2 ? containerLog(container2, lines, signal, since) : ""
};

// src/databases/container/image.ts
init_errors();
init_retry();
init_time();
var PULL_ATTEMPTS = 3;
var PULL_LIMIT = 30 * MINUTE;
var DOCKER_HUB = /^(?:(?:index\.)?docker\.io\/)?(?![^/]*[.:][^/]*\/|localhost\/)(.+)$/;
var FINAL_CAUSES = [
  [
    /toomanyrequests|too many requests|rate limit/i,
    `The registry's rate limit is reached. Log in to it first ("docker login"), or set registry-mirror.`
  ],
  [
    /no matching manifest|no image found in (manifest|image index)|cannot be used on this platform/i,
    `The image is not built for this machine's platform. Use a Linux x64 runner, or emulate one with container.options: ["--platform=linux/amd64"].`
  ],
  [
    /manifest unknown|manifest for .* not found|: not found|name unknown|invalid reference/i,
    'There is no such image or tag. Check "image" and "version" in the profile.'
  ],
  [
    /denied|unauthorized|authentication required/i,
    `Check the image's name. If it is private, run "docker login" first.`
  ],
  [/no space left/i, "Free some disk space, or use a larger runner."]
];
function referenceOf(image, mirror, runtime) {
  const name3 = DOCKER_HUB.exec(image)?.[1];
  const registry = mirror?.replace(/^https?:\/\/|\/+$/g, "") ?? (runtime.command === "podman" ? "docker.io" : void 0);
  return name3 && registry ? `${registry}/${name3.includes("/") ? "" : "library/"}${name3}` : image;
}
function imageOf2(reference, { Id: id = "", Config = {} }) {
  const env = Object.fromEntries(
    (Config.Env ?? []).map((entry) => [entry.split("=", 1)[0], entry.slice(entry.indexOf("=") + 1)])
  );
  return {
    reference,
    id,
    env,
    entrypoint: Config.Entrypoint ?? [],
    command: Config.Cmd ?? [],
    volumes: Object.keys(Config.Volumes ?? {}),
    runsAsRoot: ["", "root", "0"].includes(Config.User ?? "")
  };
}
var NO_DAEMON = /connect|daemon running|permission denied|gave no answer/i;
async function lookUp(runtime, names, context) {
  for (const name3 of new Set(names)) {
    const { found, complaint } = await inspect(runtime, "image", name3, context);
    if (found) return { present: imageOf2(name3, found) };
    if (NO_DAEMON.test(complaint)) return { complaint };
  }
  return {};
}
async function findRuntime(profile, image, context) {
  const { env, registryMirror } = context.settings;
  const complaints = [];
  for (const runtime of installedRuntimes(env)) {
    if (complaints.length > 0) context.log.info(`Docker does not answer, so ${runtime.command} is tried`);
    const reference = referenceOf(image, registryMirror, runtime);
    const { present, complaint } = await lookUp(runtime, [reference, image], context);
    if (!complaint) return { runtime, reference, present };
    complaints.push(`${runtime.command}: ${complaint}`);
  }
  const cause = complaints.length > 0 ? `the container runtime does not answer.
${complaints.join("\n")}` : "neither docker nor podman is installed.";
  throw new Failure(`"${profile}" needs a container (${image}), but ${cause}`, {
    remedy: `Start Docker or Podman; GitHub's macOS and Windows runners cannot run these images. Or leave the profile out with "ignore", or start the database yourself and set containers to "never".`
  });
}
async function pullImage(runtime, reference, options, context) {
  const { log, signal } = context;
  const platform = /--platform[= ](\S+)/.exec(options.join(" "))?.[1];
  const args = ["pull", "--quiet", ...platform ? [`--platform=${platform}`] : [], reference];
  const pauseAfter = (error2, attempt) => {
    const complaint = messageOf(error2);
    const finalRemedy = FINAL_CAUSES.find(([pattern]) => pattern.test(complaint))?.[1];
    if (finalRemedy || attempt === PULL_ATTEMPTS) {
      throw new Failure(`The image ${reference} could not be pulled: ${complaint}`, {
        remedy: finalRemedy ?? "Check the network, or set registry-mirror."
      });
    }
    log.info(`The pull failed (${complaint}); trying again in ${attempt} s`);
    return attempt * SECOND;
  };
  log.info(`Pulling ${reference}`);
  await retry({ signal, pauseAfter }, async () => {
    const { ok, stderr } = await runtimeCommand(runtime, args, context, { limit: PULL_LIMIT });
    if (!ok) throw new Error(stderr);
  });
  return imageOf2(reference, (await inspect(runtime, "image", reference, context)).found ?? {});
}

// src/databases/container/network.ts
var import_promises5 = require("node:dns/promises");
var import_promises6 = require("node:fs/promises");
var import_node_os6 = require("node:os");
var import_node_path24 = __toESM(require("node:path"), 1);
init_address();
init_files();
var DEFAULT_NETWORKS = ["bridge", "podman"];
async function endpointOf(runtime, context) {
  const { env } = context.settings;
  const { DOCKER_HOST, DOCKER_CONTEXT, CONTAINER_HOST } = runtime.env;
  if (runtime.command === "podman") return CONTAINER_HOST ?? "";
  if (DOCKER_HOST) return DOCKER_HOST;
  const config = await (0, import_promises6.readFile)(
    import_node_path24.default.join(env.DOCKER_CONFIG ?? import_node_path24.default.join((0, import_node_os6.homedir)(), ".docker"), "config.json"),
    "utf8"
  ).catch(() => "");
  if (!DOCKER_CONTEXT && !config.includes('"currentContext"')) return "";
  return (await runtimeCommand(runtime, ["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"], context)).stdout;
}
async function ownNetworks(runtime, context) {
  if (!["/.dockerenv", "/run/.containerenv"].some(kindOf)) return [];
  const mounts = await (0, import_promises6.readFile)("/proc/self/mountinfo", "utf8").catch(() => "");
  const self = /containers\/([\da-f]{64})\/(?:userdata\/)?hostname /.exec(mounts)?.[1] ?? (0, import_node_os6.hostname)();
  const { found } = await inspect(runtime, "container", self, context);
  return Object.keys(found?.NetworkSettings?.Networks ?? {}).filter((name3) => name3 !== "host" && name3 !== "none");
}
async function findRoute(runtime, context) {
  const [networks, endpoint] = await Promise.all([ownNetworks(runtime, context), endpointOf(runtime, context)]);
  const network = networks.find((name3) => !DEFAULT_NETWORKS.includes(name3)) ?? networks[0];
  if (network) return { kind: "shared", network, named: !DEFAULT_NETWORKS.includes(network) };
  const host = /^(tcp|ssh|https?):/.test(endpoint) ? URL.parse(endpoint)?.hostname.replace(/[[\]]/g, "") : void 0;
  if (!host || isLoopback(host)) return { kind: "published", host: "127.0.0.1", bind: "127.0.0.1", local: true };
  const { address } = await (0, import_promises5.lookup)(host, { verbatim: false }).catch(() => ({ address: host }));
  return { kind: "published", host, bind: address, local: false };
}

// src/databases/container/prepare.ts
init_registry();
init_address();
init_errors();
init_retry();
init_secrets();
init_time();
var LOG_INTERVAL = 700;
var LOG_LINES2 = 1e4;
var [STATEMENT_LIMIT, STATEMENT_PAUSE] = [15 * SECOND, 100];
function succeedInside({ runtime, name: name3 }, command, input, arrival) {
  const args = ["exec", ...input ? ["--interactive"] : [], name3, ...command];
  return arrival.untilItWorks(async () => {
    const { ok, stdout, stderr } = await runtimeCommand(runtime, args, arrival.context, { input });
    if (!ok) throw new Error(`"${command.at(-1)}" fails in the container. ${stderr || stdout}`);
  });
}
async function awaitStartSign(container2, { engine, profile }, arrival) {
  const { signal } = arrival.context;
  const { startedLog } = containerOf(engine);
  if (profile.container.ready)
    return succeedInside(container2, ["sh", "-c", profile.container.ready], void 0, arrival);
  if (!startedLog || profile.image) return;
  await arrival.untilItWorks(async () => {
    if (startedLog.test(await containerLog(container2, LOG_LINES2, signal))) return;
    await pause(LOG_INTERVAL, signal);
    throw new Error(`the image has not logged "${startedLog.source}"`);
  });
}
async function runAccountStatement(connection, sql, password, signal) {
  const deadline = Date.now() + STATEMENT_LIMIT;
  const pauseAfter = (error2) => {
    if (Date.now() < deadline) return STATEMENT_PAUSE;
    throw new Failure(
      `The profile's user and database could not be made: ${hideSecrets(messageOf(error2), [password])}`,
      {
        remedy: "Check their names and the password."
      }
    );
  };
  await retry({ signal, pauseAfter }, () => connection.query(sql));
}
async function makeAccount({ connection: login }, admin, arrival) {
  const client = await arrival.client();
  const jdbcUrl = admin.jdbcUrl?.(bracketed(login.host), login.port ?? 0) ?? login.jdbcUrl;
  const connection = await arrival.untilItWorks(() => client.open({ ...login, ...admin, jdbcUrl }));
  for (const sql of admin.statements) {
    await arrival.untilItWorks(() => runAccountStatement(connection, sql, login.password, arrival.context.signal));
  }
  await connection.close();
}
async function grantRights(plan, admin, arrival) {
  await (await logIn(plan, arrival)).close();
  try {
    const connection = await (await arrival.client()).open({ ...plan.connection, ...admin });
    for (const sql of admin.statements) await connection.query(sql);
    await connection.close();
  } catch (error2) {
    arrival.context.signal.throwIfAborted();
    arrival.context.log.warn(
      `The user of "${plan.profile.name}" has rights on its own database only: ${messageOf(error2)}`,
      {
        remedy: `If the tests make databases of their own, set "username: ${admin.username}" in the profile.`
      }
    );
  }
}
function startedContainer(container2, plan, launch) {
  const { provisionCommand, provision, grant } = launch;
  return {
    database: { plan, container: container2 },
    skipsLogin: !plan.connection.jdbcUrl,
    async beforeLogin(arrival) {
      await awaitStartSign(container2, plan, arrival);
      if (provisionCommand) await succeedInside(container2, provisionCommand.command, provisionCommand.input, arrival);
      if (provision) await makeAccount(plan, provision, arrival);
      if (grant) await grantRights(plan, grant, arrival);
    }
  };
}

// src/databases/container/seed.ts
init_registry();
init_digest();
init_interrupt();
init_time();
var CAPTURE_LIMIT = 5 * MINUTE;
var SEED = "/db-matrix-seed";
var CAPTURE = `"$@" & server=$!; trap 'kill $server' TERM; wait $server; wait $server; cp -a "$0" ${SEED}`;
var RESTORE = `mkdir -p "$0" && cp -a ${SEED}/. "$0" && exec "$@"`;
function obstacle({ plan: { engine, profile }, launch, image }) {
  if (!containerOf(engine).skipsInitialisation || !launch.dataDirectory || !image.runsAsRoot)
    return "the image does not allow it";
  if (profile.secrets.length > 0) return "the profile holds a secret";
  if (profile.container.options.length > 0) return "container.options may change the result";
  return launch.provision && "the account is made by SQL";
}
async function capture(container2, blueprint, tag, awaitReady2, context) {
  const { runtime, name: name3 } = container2;
  const { plan, launch } = blueprint;
  const command = (...args) => runtimeCommand(runtime, args, context, { limit: CAPTURE_LIMIT });
  try {
    if ("complaint" in await createContainer(container2, { ...blueprint, wrapper: CAPTURE }, context)) return false;
    await awaitReady2(startedContainer(container2, { ...plan, profile: { ...plan.profile, init: [] } }, launch));
    await command("kill", "--signal", "TERM", name3);
    const { stdout: exitCode } = await command("wait", name3);
    return exitCode === "0" && (await command("commit", "--change", "LABEL db-matrix.seed=true", name3, tag)).ok;
  } finally {
    await removeContainers({ kind: "container", runtime, owner: context.id }, hurrySignal());
  }
}
async function withSeed(container2, blueprint, awaitReady2, context) {
  const { plan, image } = blueprint;
  const reason = obstacle(blueprint);
  if (reason) {
    context.log.info(`reuse-init does not apply to "${plan.profile.name}": ${reason}`);
    return blueprint;
  }
  const { username, password, database } = plan.connection;
  const tag = `localhost/db-matrix-seed:${digest([image.id, plan.engine, username, password, database, containerEnv(plan), plan.profile.container.args, context.settings.tune, blueprint.launch.grant?.statements])}`;
  const exists2 = (await inspect(container2.runtime, "image", tag, context)).found || await capture(container2, blueprint, tag, awaitReady2, context);
  if (!exists2) return blueprint;
  const launch = { ...blueprint.launch, grant: void 0 };
  return { ...blueprint, launch, image: { ...image, reference: tag }, wrapper: RESTORE };
}

// src/databases/container/witness.ts
init_retry();

// src/databases/server-logins.ts
init_registry();
init_async();
init_time();
var LIMIT = 5 * SECOND;
async function countLogins(plan, context) {
  const count = ENGINES[plan.engine].countLogins;
  if (!count) return void 0;
  const client = await openClient(plan, context);
  const ask2 = async () => {
    const connection = await client.open(plan.connection);
    const counts = await count(connection);
    await connection.close();
    return counts;
  };
  try {
    return await unlessAborted(AbortSignal.any([context.signal, timeLimit(LIMIT)]), ask2());
  } catch {
    return void 0;
  } finally {
    await client.dispose();
  }
}
function hadOtherLogins(before, after, ours) {
  if (!before || !after) return void 0;
  let changes = 0;
  for (const key2 of Object.keys({ ...before, ...after })) changes += Math.abs((after[key2] ?? 0) - (before[key2] ?? 0));
  return changes < ours ? void 0 : changes > ours;
}

// src/databases/container/traffic.ts
init_proc();
var FILES = ["snmp", "dev"];
var READ_COMMAND = ["cat", ...FILES.map((name3) => `/proc/net/${name3}`)];
var CLOSING_SEGMENTS = 3;
function parseTraffic(text3) {
  const [names = [], values = []] = (text3.match(/^Tcp: .*/gm) ?? []).map((line) => line.split(" "));
  const tcp = (name3) => Number(values[names.indexOf(name3)]);
  const loopbackPackets = Number(/^\s*lo:\s*\d+\s+(\d+)/m.exec(text3)?.[1]);
  const traffic = {
    accepted: tcp("PassiveOpens"),
    made: tcp("ActiveOpens") - tcp("AttemptFails"),
    segmentsFromOutside: tcp("InSegs") - loopbackPackets
  };
  return Object.values(traffic).some(Number.isNaN) ? void 0 : traffic;
}
function firstProcessOf({ id }) {
  if (!id) return void 0;
  const isFirst = (pid) => /^NSpid:.*\d\s+1$/m.test(readOfProcess(pid, "status"));
  return listProcesses().find((pid) => readOfProcess(pid, "cgroup").includes(id) && isFirst(pid));
}
async function readTraffic(container2, caller) {
  const pid = firstProcessOf(container2);
  if (pid) return parseTraffic(FILES.map((name3) => readOfProcess(pid, `net/${name3}`)).join("\n"));
  const { stdout } = await runtimeCommand(container2.runtime, ["exec", container2.name, ...READ_COMMAND], caller);
  return parseTraffic(stdout);
}
function hadOutsideClient(before, after) {
  if (!before || !after || after.accepted < before.accepted) return void 0;
  const accepted = after.accepted - before.accepted;
  if (accepted > Math.max(after.made - before.made, 0)) return true;
  if (after.segmentsFromOutside - before.segmentsFromOutside > CLOSING_SEGMENTS) return void 0;
  if (accepted === 0) return false;
  const outsideClientsLookSo = before.accepted > before.made;
  return outsideClientsLookSo ? false : void 0;
}

// src/databases/container/witness.ts
var SETTLING = 300;
async function hadCommandInside({ runtime, name: name3 }, since, context) {
  const period = ["--since", new Date(since).toISOString(), "--until", (/* @__PURE__ */ new Date()).toISOString()];
  const [{ stdout: events }, { found }] = await Promise.all([
    runtimeCommand(runtime, ["events", ...period, "--filter", `container=${name3}`, "--format", "{{json .}}"], context),
    inspect(runtime, "container", name3, context)
  ]);
  const [, ...healthCheck] = found?.Config?.Healthcheck?.Test ?? [];
  const routine = [READ_COMMAND, healthCheck].map((words) => words.join(" ")).filter(Boolean);
  const commands = [...events.matchAll(/"Action":("exec_start: (?:[^"\\]|\\.)*")/g)].map(
    ([, json = ""]) => String(JSON.parse(json)).trim()
  );
  return commands.some((command) => !routine.some((each) => command.endsWith(each.trim())));
}
async function judgeOutsideClient(mark, { plan }, context) {
  if (hadOtherLogins(mark.logins, await countLogins(plan, context), 1) !== false) return { use: "used" };
  await pause(SETTLING, context.signal);
  if (hadOtherLogins(mark.logins, await countLogins(plan, context), 2) !== false) return { use: "used" };
  return { use: "unused", why: "something connected to the server, but nothing logged in" };
}
var containerWitness = {
  async mark({ plan, container: container2 }, context) {
    if (!container2) return { time: Date.now() };
    const logins = await countLogins(plan, context);
    const traffic = await readTraffic(container2, context);
    return { time: Date.now(), logins, traffic };
  },
  async since(mark, database, context) {
    const { plan, container: container2 } = database;
    if (!container2) return { use: "unknown", why: "its container is not known" };
    const hadClient = hadOutsideClient(mark.traffic, await readTraffic(container2, context));
    if (hadClient) return judgeOutsideClient(mark, database, context);
    const hadLogins = hadOtherLogins(mark.logins, await countLogins(plan, context), 1);
    if (hadClient === void 0) {
      if (hadLogins) return { use: "used" };
      if (hadLogins === false && !mark.traffic) return { use: "unused", why: "nothing logged in to the server" };
      return { use: "unknown", why: "the container's network counters do not show whether a client worked on it" };
    }
    if (hadLogins !== false && await hadCommandInside(container2, mark.time, context)) {
      return hadLogins ? { use: "used" } : { use: "unknown", why: "a command ran inside its container" };
    }
    return { use: "unused", why: "nothing connected to the server" };
  }
};

// src/databases/container/provider.ts
var PORT_ATTEMPTS = 5;
var PORT_CLASH = /address already in use|port is already allocated|ports are not available/i;
function containerName({ profile }, id) {
  return `db-matrix-${profile.name.replace(/[^A-Za-z\d]+/g, "-").slice(0, 36)}-${id.slice(0, 12)}`.toLowerCase();
}
function innerPort({ profile, engine, connection }) {
  const ofImage = containerOf(engine).port?.(parseJdbcUrl(connection.jdbcUrl));
  return profile.container.port ?? ofImage ?? ENGINES[engine].port ?? connection.port ?? 0;
}
function launchOf(plan, image, tune) {
  return containerOf(plan.engine).launch({
    ...plan.connection,
    url: parseJdbcUrl(plan.connection.jdbcUrl),
    image: image.reference,
    imageEnv: { ...image.env, ...containerEnv(plan) },
    randomPassword: `Dm1_${(0, import_node_crypto5.randomBytes)(10).toString("hex")}`,
    tune
  });
}
function networkOptions(route, { name: name3 }, outer, inner) {
  if (route.kind === "published") return ["--publish", `${bracketed(route.bind)}:${outer}:${inner}`];
  return ["--network", route.network, ...route.named ? ["--network-alias", name3] : []];
}
async function addressIn(network, { runtime, name: name3 }, context) {
  const { found } = await inspect(runtime, "container", name3, context);
  return found?.NetworkSettings?.Networks?.[network]?.IPAddress ?? name3;
}
function couldNotStart({ profile }, complaint) {
  const remedy = PORT_CLASH.test(complaint) ? "Another program took the port. Set the profile up again." : "Check the profile's image and container options.";
  return new Failure(`The container of "${profile.name}" could not be started: ${complaint}`, { remedy });
}
async function start(wanted, context, fixedPort) {
  const { settings, log, announce } = context;
  const { profile } = wanted;
  const { runtime, reference, present } = await findRuntime(profile.name, wanted.image ?? "", context);
  const route = await findRoute(runtime, context);
  const ref = { runtime, name: containerName(wanted, context.id) };
  const inner = innerPort(wanted);
  const place = async (preferredPort) => {
    if (route.kind === "shared") return moveTo(wanted, ref.name, inner);
    return moveTo(wanted, route.host, fixedPort ?? await claimPort(preferredPort, route.local, context));
  };
  const addressComesLater = route.kind === "shared" && !route.named;
  const mayChangePort = !announce && !fixedPort;
  let plan = await place(wanted.connection.port);
  if (!addressComesLater) await announce?.({ plan, container: ref });
  const image = present ?? await pullImage(runtime, reference, profile.container.options, context);
  const launch = launchOf(wanted, image, settings.tune);
  if (route.kind === "published" && !route.local)
    log.warn(`The container runtime is on ${route.host}, so the database is open to its network at ${route.bind}.`);
  log.info(`Starting ${image.reference} for "${profile.name}"`);
  for (let attempt = 1; ; attempt++) {
    let blueprint = { plan, launch, image, network: networkOptions(route, ref, plan.connection.port ?? inner, inner) };
    if (settings.reuseInit && !addressComesLater) {
      blueprint = await withSeed(ref, blueprint, (started) => makeReady(container, started, context), context);
    }
    const result = await createContainer(ref, blueprint, context);
    if ("id" in result) {
      ref.id = result.id;
      if (addressComesLater) {
        plan = moveTo(wanted, await addressIn(route.network, ref, context), inner);
        await announce?.({ plan, container: ref });
      }
      return startedContainer(ref, plan, blueprint.launch);
    }
    const mayTryAgain = PORT_CLASH.test(result.complaint) && mayChangePort && attempt < PORT_ATTEMPTS;
    if (!mayTryAgain) throw couldNotStart(plan, result.complaint);
    await removeContainers({ kind: "container", runtime, owner: context.id }, context.signal);
    plan = await place();
  }
}
var container = {
  start,
  /** A new container at the same address, since nothing less also undoes new users, databases and settings. */
  async reset(wanted, { plan, container: ref }, context) {
    const { port: port2 } = plan.connection;
    if (port2) await reservePort(port2, context);
    if (ref) await removeContainers({ kind: "container", runtime: ref.runtime, owner: context.id }, context.signal);
    return start(wanted, context, port2);
  },
  loginRules: ({ engine, profile, image }) => ({
    seconds: containerOf(engine).seconds,
    timedOut: (seconds, lastError) => new Failure(
      `The database of "${profile.name}" (${image}) was not ready within ${seconds} s. The last error: ${lastError}`,
      {
        remedy: "Check the profile's account, or raise timeout."
      }
    )
  }),
  isDisposable: () => true,
  monitor: containerMonitor,
  witness: containerWitness,
  /** A port in a profile's own URL may be written in the tests too. And a port that is taken now cannot be had later. */
  mayStartBeside({ profile, connection }, running) {
    const hasOwnUrl = !!readConnection(profile.properties).url;
    return !hasOwnUrl && running.every((other) => other.connection.port !== connection.port);
  }
};

// src/databases/embedded.ts
var import_promises8 = require("node:fs/promises");
var import_node_path26 = __toESM(require("node:path"), 1);

// src/databases/file-witness.ts
var import_promises7 = require("node:fs/promises");
var import_node_path25 = __toESM(require("node:path"), 1);
init_jdbc_url();
init_digest();
async function filesOf({ plan }, { settings }) {
  const file = import_node_path25.default.resolve(settings.projectDir, plan.connection.database.replace(/^file:/, ""));
  const directory = import_node_path25.default.dirname(file);
  const names = await (0, import_promises7.readdir)(directory).catch(() => []);
  if (plan.freshFile) return [directory, ...names.map((name4) => import_node_path25.default.join(directory, name4))];
  const name3 = import_node_path25.default.basename(file);
  const isOfDatabase = (other) => other === name3 || /^(\.\w+)+$|^-(wal|shm|journal)$/.test(other.slice(name3.length));
  return names.filter((other) => other.startsWith(name3) && isOfDatabase(other)).map((other) => import_node_path25.default.join(directory, other));
}
async function stateOf(database, context) {
  const states = [];
  for (const file of await filesOf(database, context)) {
    const stats = await (0, import_promises7.stat)(file, { bigint: true }).catch(() => void 0);
    const lastRead = database.plan.freshFile && stats?.isFile() ? stats.atimeNs : "";
    states.push(`${file} ${stats?.size} ${stats?.mtimeNs} ${lastRead}`);
  }
  return digest(states);
}
var isInMemory = ({ connection }) => !!parseJdbcUrl(connection.jdbcUrl).inMemory;
var fileWitness = {
  async mark(database, context) {
    if (isInMemory(database.plan)) return "";
    if (database.plan.freshFile) await (0, import_promises7.utimes)(database.plan.connection.database, 0, /* @__PURE__ */ new Date()).catch(() => {
    });
    return stateOf(database, context);
  },
  async since(mark, database, context) {
    if (isInMemory(database.plan)) return { use: "unknown", why: "the database is in the tests' own memory" };
    if (await stateOf(database, context) !== mark) return { use: "used" };
    return { use: "unknown", why: "its file is untouched, but the tests may run this engine in memory" };
  }
};

// src/databases/embedded.ts
var isPrivate = (plan) => !!plan.freshFile || isInMemory(plan);
async function inFreshFile(plan, { directory }) {
  const file = import_node_path26.default.join(directory, "data", import_node_path26.default.basename(plan.connection.database));
  await (0, import_promises8.rm)(import_node_path26.default.dirname(file), { recursive: true, force: true });
  await (0, import_promises8.mkdir)(import_node_path26.default.dirname(file));
  await (0, import_promises8.writeFile)(file, "");
  return moveToFile(plan, file);
}
async function start2(wanted, context) {
  const plan = wanted.freshFile ? await inFreshFile(wanted, context) : wanted;
  return { database: { plan }, skipsLogin: plan.profile.init.length === 0 };
}
var embedded2 = {
  start: start2,
  async reset(wanted, database, context) {
    if (isPrivate(wanted)) return start2(wanted, context);
    return external.reset(wanted, database, context);
  },
  loginRules: existingLoginRules,
  isDisposable: isPrivate,
  isInProcess: true,
  witness: fileWitness,
  mayStartBeside: isPrivate
};

// src/databases/providers.ts
var PROVIDERS = { container, embedded: embedded2, external, allocated };
function providerOf({ source }) {
  return PROVIDERS[source];
}

// src/databases/database.ts
function isAllocated({ name: name3, baseName }, { allocate: allocate2 }) {
  const names = ["all", name3.toLowerCase(), baseName.toLowerCase()];
  return allocate2.some((entry) => names.includes(entry.toLowerCase()));
}
async function planDatabase(profile, context) {
  const { settings, log } = context;
  const lease = isAllocated(profile, settings) ? await (await Promise.resolve().then(() => (init_allocator(), allocator_exports))).allocate(profile, context) : void 0;
  const properties = overrideProperties(settings.properties, lease?.properties ?? {});
  const plan = makePlan(profile, { ...settings, properties }, !!lease);
  if (errorsIn(plan.problems).length > 0) throw new ProfileErrors(plan.problems);
  for (const warning2 of plan.problems) log.problem(warning2);
  return { plan, secrets: lease?.secrets ?? [] };
}
function servesSettings(plan, earlier, now) {
  if (now.containers !== "auto" && now.containers !== earlier.containers) return false;
  if (plan.source === "external" && now.modifyExternal && !earlier.modifyExternal) return false;
  if (plan.source !== "allocated" && isAllocated(plan.profile, now)) return false;
  const connection = readConnection(now.properties);
  return Object.keys(connection).length === 0 || digest(connection) === digest(readConnection(earlier.properties));
}
async function startDatabase(plan, context) {
  const provider = providerOf(plan);
  return makeReady(provider, await provider.start(plan, context), context);
}
async function describeDeath(database, signal) {
  const { monitor } = providerOf(database.plan);
  const cause = await monitor?.causeOfDeath(database, signal);
  if (!monitor || !cause) return void 0;
  const sentence = `The database of "${database.plan.profile.name}" ${cause} while it was in use.`;
  return cause === "was removed" ? sentence : `${sentence} ${await endOfLog(monitor, database, signal)}`;
}
async function undoDatabaseStep(step, env, log, signal) {
  if (step.kind === "container") await removeContainers(step, signal);
  else if (step.kind === "port") await releasePort(step);
  else await (await Promise.resolve().then(() => (init_allocator(), allocator_exports))).release(step, env, log, signal);
}

// src/profiles/secrets.ts
init_jdbc_url();
var SECRET_KEY = /(pass(word|wd)?|pwd|secret|token)$/i;
function secretsAmong(overrides) {
  return Object.entries(overrides).flatMap(
    ([key2, value]) => SECRET_KEY.test(key2) ? value : parseJdbcUrl(value).password ?? []
  );
}
function secretsOf({ secrets }, overrides) {
  const inUrls = secrets.flatMap((secret) => parseJdbcUrl(secret).password ?? []);
  return [.../* @__PURE__ */ new Set([...secrets, ...inUrls, ...secretsAmong(overrides)])].filter(Boolean);
}

// src/setup/up.ts
init_errors();
init_retry();
init_time();

// src/integrations/caches.ts
var import_promises9 = require("node:fs/promises");
var import_node_path28 = __toESM(require("node:path"), 1);
init_tools();
init_build_tools();
function configDirectory(env) {
  if (process.platform === "win32") return env.APPDATA ?? "";
  if (process.platform === "darwin") return import_node_path28.default.join(userHome(env), "Library", "Application Support");
  return env.XDG_CONFIG_HOME || import_node_path28.default.join(userHome(env), ".config");
}
async function storedGoFlags(env) {
  const text3 = await (0, import_promises9.readFile)(env.GOENV || import_node_path28.default.join(configDirectory(env), "go", "env"), "utf8").catch(() => "");
  return /^GOFLAGS=(.*)$/m.exec(text3)?.[1] ?? "";
}
function withCount(flags) {
  return /(^|\s)--?count=/.test(flags) ? flags : `${flags} -count=1`.trim();
}
async function cacheVariables(surroundings) {
  const { env, command = [] } = surroundings;
  const names = /* @__PURE__ */ new Set([...fileNamesNear(surroundings), ...command.flatMap((word) => word.split(/[\s/]/))]);
  const hasAny = (...wanted) => wanted.some((name3) => names.has(name3));
  const variables2 = {};
  if (hasAny("go.mod", "go.work", "gotestsum"))
    variables2.GOFLAGS = withCount(env.GOFLAGS || await storedGoFlags(env));
  if (hasAny("turbo.json", "turbo.jsonc")) variables2.TURBO_FORCE = "true";
  if (hasAny("nx.json")) variables2.NX_SKIP_NX_CACHE = "true";
  return variables2;
}

// src/integrations/integrate.ts
init_build_tools();

// src/integrations/gradle.ts
var import_promises11 = require("node:fs/promises");
var import_node_path30 = __toESM(require("node:path"), 1);
init_assets();
init_digest();
init_errors();
init_java();
init_build_tools();
init_overwrite();
var ID_OPTION = /(?:^|\s)-Ddb-matrix\.id=(\S*)/g;
var GRADLE_VARIABLES = ["GRADLE_OPTS", "JAVA_OPTS"];
function withId(names, id, env) {
  const otherOptions = (name3) => (env[name3] ?? "").replace(ID_OPTION, "");
  return Object.fromEntries(names.map((name3) => [name3, `${otherOptions(name3)} -Ddb-matrix.id=${id}`.trim()]));
}
async function initScript(id, profileDirectory, staged2) {
  const base64 = (text3) => Buffer.from(text3).toString("base64");
  const fingerprint = digest([id, staged2.properties, staged2.buildProperties], 32);
  return (await (0, import_promises11.readFile)(distFile("init.gradle"), "utf8")).replace("@ID@", id).replace("@JAR@", base64(JVM_HELPER)).replace("@DIRECTORY@", base64(profileDirectory)).replace("@FINGERPRINT@", fingerprint);
}
function gradleOption(id, env) {
  return withId(["GRADLE_OPTS"], id, env);
}
async function integrateGradle(profileDirectory, staged2, surroundings, context) {
  const { env } = surroundings;
  const home = gradleHomeOf(surroundings);
  const script = Buffer.from(await initScript(context.id, profileDirectory, staged2));
  const file = import_node_path30.default.join(home, "init.d", `db-matrix-${context.id}.gradle`);
  await overwrite(file, script, context, { kind: "own-file" }).catch((error2) => {
    context.log.warn(`Gradle will not get the profile. ${messageOf(error2)}`, {
      file,
      remedy: "Set GRADLE_USER_HOME to a directory that can be written to."
    });
  });
  const variables2 = withId(GRADLE_VARIABLES, context.id, env);
  if (!javaUserHome([], env)) variables2.GRADLE_USER_HOME = home;
  for (const [key2, value] of Object.entries(staged2.buildProperties)) {
    if (/^\w+$/.test(key2)) variables2[`ORG_GRADLE_PROJECT_${key2}`] = value;
  }
  return variables2;
}

// src/integrations/jvm-profile.ts
var import_promises13 = require("node:fs/promises");
var import_node_path33 = __toESM(require("node:path"), 1);
init_registry();
init_assets();
init_files();
init_properties();

// src/integrations/stage.ts
var import_promises12 = require("node:fs/promises");
var import_node_path32 = __toESM(require("node:path"), 1);

// src/databases/connection-strings/ado-net.ts
init_registry();
init_quoting();
init_address();
init_jdbc_url();

// src/databases/connection-strings/parameters.ts
var JDBC_ONLY = /^(user|username|password|ssl|sslfactory|sslfactoryarg|sslhostnameverifier|sslpasswordcallback|stringtype|loglevel|autosave|gsslib|binarytransfer|logger|paranoid|pool|pipe|log|timezone|autocommit)$/;
var LIBPQ_NAMES = { ApplicationName: "application_name", connectTimeout: "connect_timeout" };
function jdbcParameters({ connection }) {
  return new URLSearchParams(/\?(.*)/s.exec(connection.jdbcUrl)?.[1]);
}
function portableParameters(plan) {
  return new Map([...jdbcParameters(plan)].filter(([name3]) => /^[a-z][a-z\d_-]*$/.test(name3) && !JDBC_ONLY.test(name3)));
}
function libpqParameters(plan) {
  const jdbc = jdbcParameters(plan);
  const parameters = portableParameters(plan);
  for (const [name3, value] of jdbc) {
    if (Object.hasOwn(LIBPQ_NAMES, name3)) parameters.set(LIBPQ_NAMES[name3], value);
  }
  if (!parameters.has("sslmode") && /^(true)?$/.test(jdbc.get("ssl") ?? "false"))
    parameters.set("sslmode", "verify-full");
  const schema4 = jdbc.get("currentSchema");
  if (schema4) {
    const searchPath = `-c search_path=${schema4.replace(/[\\ ]/g, "\\$&")}`;
    parameters.set("options", `${parameters.get("options") ?? ""} ${searchPath}`.trim());
  }
  return parameters;
}
function mysqlTls(plan) {
  const jdbc = jdbcParameters(plan);
  const mode = jdbc.get("sslMode") ?? (jdbc.get("requireSSL") === "true" ? "required" : jdbc.get("useSSL")) ?? "";
  if (/^(disable|false)/i.test(mode)) return "off";
  if (/^(require|trust)/i.test(mode)) return "unverified";
  return /^verify/i.test(mode) ? "verified" : void 0;
}

// src/databases/connection-strings/url.ts
var import_node_path31 = __toESM(require("node:path"), 1);
init_registry();
init_address();
init_jdbc_url();
init_secrets();
function queryOf(parameters) {
  const pairs2 = [...parameters].map(([name3, value]) => `${name3}=${encodeUrlPart(value)}`);
  return pairs2.length > 0 ? `?${pairs2.join("&")}` : "";
}
function authorityOf({ connection: { username, password, host, port: port2 } }) {
  const account = username && `${encodeUrlPart(username)}${password && `:${encodeUrlPart(password)}`}@`;
  return `${account}${bracketed(host)}${port2 ? `:${port2}` : ""}`;
}
function sqliteFile({ connection }) {
  return parseJdbcUrl(connection.jdbcUrl).inMemory ? ":memory:" : connection.database.replaceAll(import_node_path31.default.sep, "/");
}
function sqliteUrl(plan, scheme) {
  return ["file", "sqlite3"].includes(scheme) ? `${scheme}:${sqliteFile(plan)}` : `${scheme}:///${sqliteFile(plan)}`;
}
function urlUnder(scheme, plan) {
  const { engine, source, connection } = plan;
  if (engine === "sqlite") return sqliteUrl(plan, scheme);
  if (source === "embedded") return connection.jdbcUrl.replace(/^jdbc:/i, "");
  if (!connection.host) return "";
  const database = connection.database.split("/").map(encodeUrlPart).join("/");
  const url = `${scheme}://${authorityOf(plan)}/${database}`;
  const { protocol } = ENGINES[engine];
  if (!protocol) return url;
  return url + queryOf(protocol === "postgres" ? libpqParameters(plan) : portableParameters(plan));
}
function usualScheme({ engine, connection }) {
  if (engine === "generic") return parseJdbcUrl(connection.jdbcUrl).target.split(":")[0] || engine;
  return ENGINES[engine].scheme ?? engine;
}
function databaseUrl(plan) {
  return urlUnder(plan.profile.urlScheme ?? usualScheme(plan), plan);
}
function engineUrl(plan) {
  return urlUnder(ENGINES[plan.engine].ownScheme ?? usualScheme(plan), plan);
}

// src/databases/connection-strings/ado-net.ts
var MYSQL_TLS = { off: "Disabled", unverified: "Required", verified: "VerifyFull" };
function npgsql(plan) {
  const { host, port: port2, database, username, password } = plan.connection;
  const parameters = libpqParameters(plan);
  return {
    Host: host,
    Port: port2,
    Database: database,
    Username: username,
    Password: password,
    "SSL Mode": parameters.get("sslmode")?.replace("-", ""),
    "Root Certificate": parameters.get("sslrootcert"),
    Options: parameters.get("options")
  };
}
function keywordsOf(plan) {
  const { engine, connection } = plan;
  const { jdbcUrl, host, port: port2, database, username, password } = connection;
  const account = { "User ID": username, Password: password };
  if (ENGINES[engine].protocol === "postgres") return npgsql(plan);
  if (ENGINES[engine].protocol === "mysql") {
    const tls = mysqlTls(plan);
    return { Server: host, Port: port2, Database: database, ...account, SslMode: tls && MYSQL_TLS[tls] };
  }
  if (engine === "sqlserver") {
    const { parameters } = parseJdbcUrl(jdbcUrl);
    const tls = {
      Encrypt: parameters?.get("encrypt"),
      TrustServerCertificate: parameters?.get("trustservercertificate")
    };
    return { Server: `${host},${port2}`, Database: database, ...account, ...tls };
  }
  if (engine === "oracle" && host) return { "Data Source": `${bracketed(host)}:${port2}/${database}`, ...account };
  return engine === "sqlite" ? { "Data Source": sqliteFile(plan) } : {};
}
function adoNetString(plan) {
  const literal2 = (value) => /[;"'=\s]/.test(value) ? quoted(value, '"') : value;
  return Object.entries(keywordsOf(plan)).filter(([, value]) => value).map(([keyword, value]) => `${keyword}=${literal2(String(value))}`).join(";");
}

// src/databases/connection-strings/go.ts
init_registry();
init_address();
init_jdbc_url();
init_secrets();

// src/databases/connection-strings/libpq.ts
init_registry();
var KEYWORDS2 = {
  PGHOST: "host",
  PGPORT: "port",
  PGDATABASE: "dbname",
  PGUSER: "user",
  PGPASSWORD: "password",
  PGSSLMODE: "sslmode",
  PGSSLROOTCERT: "sslrootcert",
  PGOPTIONS: "options"
};
var LIBPQ_DEFAULTS = { PGSSLMODE: "prefer" };
function keywordsOf2(plan) {
  const { host, port: port2, database, username, password } = plan.connection;
  const given = Object.entries({ host, port: String(port2 ?? ""), dbname: database, user: username, password });
  const keywords = new Map([...given.filter(([, value]) => value), ...libpqParameters(plan)]);
  if (plan.source === "container" && !keywords.has("sslmode")) keywords.set("sslmode", "disable");
  return keywords;
}
function pairOf(keyword, value) {
  return `${keyword}=${/^[\w./:-]+$/.test(value) ? value : `'${value.replace(/['\\]/g, "\\$&")}'`}`;
}
function keywordString(plan) {
  return [...keywordsOf2(plan)].map(([keyword, value]) => pairOf(keyword, value)).join(" ");
}
function isUsersOwn(name3, env) {
  const value = env[name3];
  if (!value || env.DB_PROFILE && value === LIBPQ_DEFAULTS[name3]) return false;
  return !` ${env.DB_GO_DSN} `.includes(` ${pairOf(KEYWORDS2[name3] ?? "", value)} `);
}
function libpqVariables(plan, env) {
  const variables2 = {};
  const kept = [];
  if (ENGINES[plan.engine].protocol !== "postgres") return { variables: variables2, kept };
  const keywords = keywordsOf2(plan);
  for (const [name3, keyword] of Object.entries(KEYWORDS2)) {
    const value = keywords.get(keyword);
    if (value === void 0) continue;
    if (!isUsersOwn(name3, env)) variables2[name3] = value;
    else if (env[name3] !== value) kept.push(name3);
  }
  return { variables: variables2, kept };
}

// src/databases/connection-strings/go.ts
var MYSQL_TLS2 = { off: "false", unverified: "skip-verify", verified: "true" };
function mysqlDsn(plan) {
  const { username, password, host, port: port2, database } = plan.connection;
  const parameters = new Map([["parseTime", "true"], ...portableParameters(plan)]);
  const tls = mysqlTls(plan);
  if (tls) parameters.set("tls", MYSQL_TLS2[tls]);
  return `${username}:${password}@tcp(${bracketed(host)}:${port2})/${encodeUrlPart(database)}${queryOf(parameters)}`;
}
function sqlServerDsn(plan) {
  const { jdbcUrl, database } = plan.connection;
  const parameters = new Map(database ? [["database", database]] : []);
  for (const name3 of ["encrypt", "trustservercertificate"]) {
    const value = parseJdbcUrl(jdbcUrl).parameters?.get(name3);
    if (value) parameters.set(name3, value);
  }
  return `sqlserver://${authorityOf(plan)}${queryOf(parameters)}`;
}
function goDsn(plan) {
  const { protocol } = ENGINES[plan.engine];
  if (protocol === "postgres") return keywordString(plan);
  if (protocol === "mysql") return mysqlDsn(plan);
  if (plan.engine === "sqlite") return sqliteFile(plan);
  if (plan.engine === "sqlserver") return sqlServerDsn(plan);
  return plan.engine === "oracle" ? engineUrl(plan) : "";
}

// src/integrations/stage.ts
init_files();
init_properties();
init_glob2();
init_outputs();
var PROPERTIES_FILE = "hibernate.properties";
async function copyResources(from, to) {
  await (0, import_promises12.mkdir)(to, { recursive: true });
  for (const file of from ? await glob(from, ["**", `!${PROPERTIES_FILE}`]) : []) {
    const copy = import_node_path32.default.join(to, import_node_path32.default.relative(from ?? "", file));
    await (0, import_promises12.mkdir)(import_node_path32.default.dirname(copy), { recursive: true });
    await (0, import_promises12.copyFile)(file, copy);
  }
}
async function stage({ plan, container: container2 }, drivers, directory) {
  const { profile, connection } = plan;
  const resources = import_node_path32.default.join(directory, "resources");
  const outputs = {
    profile: profile.name,
    engine: plan.engine,
    "jdbc-url": connection.jdbcUrl,
    url: databaseUrl(plan),
    "engine-url": engineUrl(plan),
    "go-dsn": goDsn(plan),
    "ado-net": adoNetString(plan),
    host: connection.host,
    port: String(connection.port ?? ""),
    database: connection.database,
    username: connection.username,
    password: connection.password,
    "driver-class": connection.driverClass,
    classpath: drivers.classpath.join(import_node_path32.default.delimiter),
    "properties-file": import_node_path32.default.join(resources, PROPERTIES_FILE),
    "resources-dir": resources,
    "container-id": container2?.id ?? container2?.name ?? "",
    "cache-hit": String(drivers.cacheHit)
  };
  const properties = expandOutputs(plan.properties, outputs);
  await copyResources(profile.resourcesDir, resources);
  await writeAtomically(outputs["properties-file"], formatProperties(properties), 384);
  return {
    outputs,
    properties,
    env: expandOutputs(profile.env, outputs),
    buildProperties: expandOutputs(profile.buildProperties ?? {}, outputs)
  };
}

// src/integrations/jvm-profile.ts
function isDriver(jar, index, { dependencies, profile }) {
  const groupDirectory = import_node_path33.default.resolve(jar, "../../..");
  const isOfGroup = (group2) => groupDirectory.endsWith(import_node_path33.default.join(import_node_path33.default.sep, ...group2.split(".")));
  const isNamed = (artifact) => import_node_path33.default.basename(jar).startsWith(artifact);
  return index === 0 || profile.jars.includes(jar) || dependencies.some(({ group: group2, artifact }) => group2 && isOfGroup(group2) || isNamed(artifact));
}
function mayCreateSchema(plan, settings) {
  const isPrepared = plan.profile.init.length > 0 || !!plan.profile.hooks.before;
  return !isPrepared && providerOf(plan).isDisposable(plan, settings);
}
function foreignDialects({ engine }) {
  const others = ENGINE_NAMES.filter((name3) => name3 !== engine);
  return others.flatMap((name3) => ENGINES[name3].dialect?.source ?? []).join("|");
}
function enginesByClass() {
  const pairs2 = ENGINE_NAMES.flatMap((engine) => ENGINES[engine].openedClasses?.map((name3) => [name3, engine]) ?? []);
  return Object.fromEntries(pairs2);
}
async function writeJvmProfile(plan, staged2, settings, { id, directory, undoLog }) {
  const profileDirectory = import_node_path33.default.join(directory, "handoff");
  const overlays = import_node_path33.default.join(settings.home, "state", "overlays");
  await undoLog.record({ kind: "overlays", directory: overlays, owner: id });
  await (0, import_promises13.mkdir)(overlays, { recursive: true, mode: 448 });
  await copyResources(staged2.outputs["resources-dir"], import_node_path33.default.join(profileDirectory, "resources"));
  const jars = staged2.outputs.classpath.split(import_node_path33.default.delimiter).filter(Boolean);
  const drivers = jars.filter((jar, index) => isDriver(jar, index, plan));
  const description2 = {
    id,
    profile: plan.profile.name,
    engine: plan.engine,
    root: settings.root,
    classpath: drivers.join(import_node_path33.default.delimiter),
    libraries: jars.filter((jar) => !drivers.includes(jar)).join(import_node_path33.default.delimiter),
    properties: staged2.outputs["properties-file"],
    jar: JVM_HELPER,
    overlays,
    mayCreateSchema: String(mayCreateSchema(plan, settings)),
    foreignDialects: foreignDialects(plan)
  };
  const files = {
    handoff: description2,
    variables: staged2.env,
    build: staged2.buildProperties,
    engines: enginesByClass()
  };
  for (const [name3, values] of Object.entries(files)) {
    await writeAtomically(import_node_path33.default.join(profileDirectory, `${name3}.properties`), formatProperties(values), 384);
  }
  return profileDirectory;
}

// src/integrations/maven.ts
var import_promises14 = require("node:fs/promises");
var import_node_os7 = require("node:os");
var import_node_path34 = __toESM(require("node:path"), 1);
init_assets();
init_errors();
init_files();
init_overwrite();
var EXTENSIONS_OPTION = /(?:^|\s)-Dmaven\.ext\.class\.path=(\S*)/g;
var OUR_JAR = /db-matrix(-[\da-f]+)?\.jar$/;
var NO_BUILD_CACHE = "-Dmaven.build.cache.enabled=false";
var MAVEN_VARIABLES = ["MAVEN_OPTS", "MAVEN_DEBUG_OPTS", "MAVEN_ARGS"];
function extensionsIn(options = "") {
  return [...options.matchAll(EXTENSIONS_OPTION)].flatMap((match3) => match3[1]?.split(import_node_path34.default.delimiter) ?? []);
}
async function reachableJar(id, context) {
  const isSafe = (file) => !/[\s*?[]/.test(file);
  if (isSafe(JVM_HELPER)) return JVM_HELPER;
  const directory = [context.directory, (0, import_node_os7.tmpdir)(), ...process.platform === "win32" ? [] : ["/tmp"]].find(isSafe);
  if (!directory) {
    throw new Failure("Maven cannot load an extension from a path with a space.", {
      remedy: "Set DB_MATRIX_HOME to a path without one, or integrate to false."
    });
  }
  const copy = import_node_path34.default.join(directory, `db-matrix-${id}.jar`);
  await overwrite(copy, await (0, import_promises14.readFile)(JVM_HELPER), context, { kind: "own-file" });
  return copy;
}
function withExtensions(names, jars, env) {
  const theirs = MAVEN_VARIABLES.flatMap((name3) => extensionsIn(env[name3])).filter((jar) => !OUR_JAR.test(jar));
  const option = `-Dmaven.ext.class.path=${[.../* @__PURE__ */ new Set([...theirs, ...jars])].join(import_node_path34.default.delimiter)}`;
  const all = extensionsIn(env.MAVEN_ARGS).length > 0 ? [...names, "MAVEN_ARGS"] : names;
  const optionsOf = (name3) => {
    const usersOwn = (env[name3] ?? "").replace(EXTENSIONS_OPTION, "").replace(NO_BUILD_CACHE, "").trim();
    return [usersOwn, name3 === "MAVEN_DEBUG_OPTS" ? NO_BUILD_CACHE : "", option].filter(Boolean).join(" ");
  };
  return Object.fromEntries(all.map((name3) => [name3, optionsOf(name3)]));
}
async function extensionsInConfig(name3, { root, projectDir }) {
  const files = upTo(root, projectDir).map((directory) => import_node_path34.default.join(directory, ".mvn", name3));
  const texts2 = await Promise.all(files.map((file) => ifPresent((0, import_promises14.readFile)(file, "utf8"))));
  return texts2.flatMap((text3) => extensionsIn(text3));
}
async function mavenVariables(id, mayRun, settings, context) {
  const inJvmConfig = await extensionsInConfig("jvm.config", settings);
  const inMavenConfig = await extensionsInConfig("maven.config", settings);
  const names = ["MAVEN_OPTS"];
  if (mayRun) names.push("MAVEN_DEBUG_OPTS");
  if (inMavenConfig.length > 0) names.push("MAVEN_ARGS");
  const ours = (await reachableJar(id, context)).replaceAll(import_node_path34.default.sep, "/");
  return withExtensions(names, [...inJvmConfig, ...inMavenConfig, ours], settings.env);
}

// src/integrations/integrate.ts
async function integrate(plan, staged2, settings, context) {
  const profileDirectory = await writeJvmProfile(plan, staged2, settings, context);
  const tools = findBuildTools(settings);
  const maven = await mavenVariables(context.id, tools.has("maven"), settings, context);
  const gradle = tools.has("gradle") ? await integrateGradle(profileDirectory, staged2, settings, context) : gradleOption(context.id, settings.env);
  return { DB_MATRIX_HANDOFF: profileDirectory, ...maven, ...gradle };
}

// src/setup/apply.ts
init_connection_keys();
init_digest();

// src/shared/settings.ts
function writtenPaths({ augment: augment2, filterCopy, resourcesTo }) {
  return [...augment2, ...filterCopy.map(({ to }) => to), ...resourcesTo ? [resourcesTo] : []];
}

// src/setup/hooks.ts
init_variables();
init_command();
init_errors();
init_outputs();
init_time();
var SET_UP_HOOK_LIMIT = HOUR;
function variableOf(output) {
  return OUTPUT_VARIABLES[output] ?? `DB_${output.replaceAll("-", "_").toUpperCase()}`;
}
function withShellReferences(script) {
  return script.replace(ENV_REFERENCE, (reference, isEscaped, name3, fallback) => {
    if (isEscaped) return reference.slice(1);
    return fallback === void 0 ? `\${${name3}?is not set}` : `\${${name3}:-${fallback}}`;
  }).replace(OUTPUT_REFERENCE, (reference, name3) => isOutput(name3) ? `\${${variableOf(name3)}}` : reference);
}
function hookOf(title, script, applied, cwd) {
  const variables2 = { ...applied.variables, ...applied.buildVariables };
  for (const output of ["container-id", "cache-hit"]) variables2[variableOf(output)] = applied.outputs[output];
  return { title, script, cwd, variables: variables2, secrets: applied.secrets };
}
async function runHook({ title, script, cwd, variables: variables2, secrets }, options) {
  const { exitCode, timedOut } = await runCommand(shellCommand(withShellReferences(script), options.env), {
    ...options,
    cwd,
    env: { ...options.env, ...variables2 },
    secrets: [...secrets, ...referencedValues(script, options.env)],
    toStderr: true
  });
  options.signal.throwIfAborted();
  const outcome = timedOut ? `did not end within ${options.limit / MINUTE} minutes` : `exited with code ${exitCode}`;
  if (timedOut || exitCode !== 0) throw new Failure(`${title} ${outcome}.`, { remedy: "Its output is above." });
}
async function runProfileHooks(setup, { settings, signal }) {
  const [request, applied] = [await setup.read("request"), await setup.read("applied")];
  if (!request || !applied || await setup.read("hooked")) return;
  const { name: name3, hooks } = request.plan.profile;
  const hook = (when, script) => hookOf(`The "${when}" hook of "${name3}"`, script, applied, setup.header.projectDir);
  const isArranged = (await setup.steps()).some(({ step }) => step.kind === "hook");
  if (hooks.after && !isArranged) await setup.record({ kind: "hook", ...hook("after", hooks.after) });
  if (!hooks.before) return;
  await runHook(hook("before", hooks.before), { env: settings.env, signal, limit: SET_UP_HOOK_LIMIT, undoLog: setup });
  await setup.write("hooked", true);
}

// src/setup/project-files.ts
init_errors();

// src/shared/lock.ts
var import_node_crypto7 = require("node:crypto");
var import_node_fs12 = require("node:fs");
var import_node_path35 = __toESM(require("node:path"), 1);
var import_promises15 = require("node:timers/promises");
init_process_id();
init_retry();
init_time();
var HEARTBEAT = 2 * SECOND;
var STALE_AFTER = 30 * SECOND;
var Lock = class {
  #directory;
  #prefix;
  constructor(home, name3) {
    this.#directory = import_node_path35.default.join(home, "state", "locks");
    this.#prefix = `${name3}~`;
  }
  /** The process that holds it now. */
  holder() {
    return this.#contenders()[0]?.id;
  }
  /** Takes the lock, unless another has it. */
  async tryAcquire() {
    const { pid, started = "", space } = processIdOf();
    const file = import_node_path35.default.join(
      this.#directory,
      this.#prefix + [pid, started, space, (0, import_node_crypto7.randomBytes)(4).toString("hex")].join("~")
    );
    (0, import_node_fs12.mkdirSync)(this.#directory, { recursive: true });
    while (!this.holder()) {
      (0, import_node_fs12.writeFileSync)(file, "");
      if (this.#contenders().every((contender) => contender.file === file)) return this.#hold(file);
      (0, import_node_fs12.rmSync)(file, { force: true });
      await (0, import_promises15.setTimeout)((0, import_node_crypto7.randomInt)(5, 50));
    }
    return void 0;
  }
  /** Waits for the lock, for up to `limit` milliseconds. */
  acquire(limit, signal) {
    return waitFor(() => this.tryAcquire(), limit, signal);
  }
  #hold(file) {
    const heartbeat = setInterval(() => {
      try {
        (0, import_node_fs12.utimesSync)(file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
      } catch {
      }
    }, HEARTBEAT).unref();
    return () => {
      clearInterval(heartbeat);
      (0, import_node_fs12.rmSync)(file, { force: true });
    };
  }
  #contenders() {
    return livingContenders(this.#directory).filter(({ file }) => import_node_path35.default.basename(file).startsWith(this.#prefix));
  }
};
function isAlive({ file, id }) {
  if (isVisible(id) && id.started) return isRunning(id);
  const beatsLately = Date.now() - ((0, import_node_fs12.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_AFTER;
  return beatsLately && (!isVisible(id) || isRunning(id));
}
function livingContenders(directory) {
  const names = (0, import_node_fs12.statSync)(directory, { throwIfNoEntry: false }) ? (0, import_node_fs12.readdirSync)(directory) : [];
  const living = [];
  for (const name3 of names) {
    const [, pid, started, space] = name3.split("~");
    const contender = { file: import_node_path35.default.join(directory, name3), id: { pid: Number(pid), started, space } };
    if (!(contender.id.pid > 0)) continue;
    if (isAlive(contender)) living.push(contender);
    else (0, import_node_fs12.rmSync)(contender.file, { force: true });
  }
  return living;
}

// src/setup/project-files.ts
init_time();

// src/setup/setup.ts
var import_node_crypto8 = require("node:crypto");
var import_promises16 = require("node:fs/promises");
var import_node_path36 = __toESM(require("node:path"), 1);
init_digest();
init_errors();
init_files();
init_process_id();

// src/setup/state.ts
var STATE_FORMAT = 1;

// src/setup/setup.ts
var PRIVATE = 384;
var HEADER_FILE = "header.json";
var STOP_INTERVAL = 100;
var setUpsIn = (home) => import_node_path36.default.join(home, "state", "set-ups");
var TornDown = class extends Failure {
  constructor(profile) {
    super(`"${profile}" was torn down by another command.`);
  }
};
async function readJson(file) {
  const text3 = await ifPresent((0, import_promises16.readFile)(file, "utf8"));
  try {
    return text3 === void 0 ? void 0 : JSON.parse(text3);
  } catch {
    throw new Failure("This state file is damaged.", { file, remedy: 'Delete it, then run "db-matrix down".' });
  }
}
function jobOf({ env }) {
  return env.GITHUB_RUN_ID && [env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, env.GITHUB_JOB].join("/");
}
var Slot = class _Slot {
  directory;
  lock;
  constructor(home, name3) {
    this.directory = import_node_path36.default.join(setUpsIn(home), name3);
    this.lock = new Lock(home, name3);
  }
  /** A project has one kept set-up of each profile. */
  static ofKept(profile, { home, projectDir }) {
    return new _Slot(home, digest([projectDir, profile.name]));
  }
  static unique(home) {
    return new _Slot(home, (0, import_node_crypto8.randomBytes)(8).toString("hex"));
  }
  static async all(home) {
    return (await ifPresent((0, import_promises16.readdir)(setUpsIn(home))) ?? []).map((name3) => new _Slot(home, name3));
  }
  /** In whichever format. */
  header() {
    return readJson(import_node_path36.default.join(this.directory, HEADER_FILE)).catch(() => void 0);
  }
  /** The set-up that is here, if this release knows its format. */
  async open() {
    const header = await this.header();
    return header?.format === STATE_FORMAT ? new Setup(this, header) : void 0;
  }
  /** The header is written last and removed first, so a directory without one is what a kill has left of either. */
  isRemnant() {
    return !!kindOf(this.directory) && !kindOf(import_node_path36.default.join(this.directory, HEADER_FILE));
  }
  async clear() {
    await (0, import_promises16.rm)(import_node_path36.default.join(this.directory, HEADER_FILE), { force: true });
    await (0, import_promises16.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }
  /** The caller holds the lock. */
  async create({ name: name3, baseName }, settings, kept) {
    if (this.isRemnant()) await this.clear();
    if (kindOf(this.directory)) {
      throw new Failure(`"${name3}" was set up by a newer db-matrix, or its state is damaged.`, {
        remedy: `Run "db-matrix down" with that release, or remove ${this.directory}.`
      });
    }
    await (0, import_promises16.mkdir)(import_node_path36.default.dirname(this.directory), { recursive: true });
    await (0, import_promises16.mkdir)(this.directory, { mode: 448 });
    const header = {
      format: STATE_FORMAT,
      id: (0, import_node_crypto8.randomBytes)(8).toString("hex"),
      created: Date.now(),
      profile: name3,
      baseName,
      root: settings.root,
      projectDir: settings.projectDir,
      owner: processIdOf(),
      kept,
      job: jobOf(settings)
    };
    const setup = new Setup(this, header);
    await setup.enter("preparing");
    await replaceFile(import_node_path36.default.join(this.directory, HEADER_FILE), JSON.stringify(header), PRIVATE);
    return setup;
  }
};
var Setup = class {
  slot;
  header;
  #lastStepNumber = 0;
  constructor(slot, header) {
    this.slot = slot;
    this.header = header;
  }
  /** Every set-up under `home`, newest first. */
  static async all(home) {
    const opened = await Promise.all((await Slot.all(home)).map((slot) => slot.open()));
    return opened.filter((setup) => setup !== void 0).sort((a, b) => b.header.created - a.header.created);
  }
  get directory() {
    return this.slot.directory;
  }
  /** False once it has been torn down, even if another has taken its slot. */
  async exists() {
    return (await this.slot.header())?.id === this.header.id;
  }
  read(name3) {
    return readJson(import_node_path36.default.join(this.directory, `${name3}.json`));
  }
  write(name3, value) {
    return this.#save(import_node_path36.default.join(this.directory, `${name3}.json`), value);
  }
  async #save(file, value) {
    await replaceFile(file, JSON.stringify(value), PRIVATE).catch((error2) => {
      throw codeOf(error2) === "ENOENT" ? new TornDown(this.header.profile) : error2;
    });
  }
  enter(phase) {
    return this.write("phase", phase);
  }
  async phase() {
    return await this.read("phase") ?? this.#phaseByRecords();
  }
  /** Version 1.0.0 wrote no phase. It marked an unfinished tear-down by an empty list of failures. */
  async #phaseByRecords() {
    if ((await this.read("failed"))?.length === 0) return "stopping";
    if (!await this.read("applied")) return "preparing";
    return await this.read("ready") ? "up" : "starting";
  }
  /** The process that is working on it now. */
  async holder() {
    return this.slot.lock.holder() ?? this.holderWithoutLock();
  }
  /** Version 1.0.0 took no lock: its set-up is in use until it has been handed over, or its run has ended. */
  async holderWithoutLock() {
    const { owner, kept } = this.header;
    if (await this.read("phase") || !isRunning(owner)) return void 0;
    return !kept || await this.phase() === "preparing" ? owner : void 0;
  }
  /** `context`, with a signal that also comes when another command wants this set-up gone; and the end of that watch. */
  watchForStop(context) {
    const stopped = new AbortController();
    const check2 = () => {
      const isWanted = !!kindOf(import_node_path36.default.join(this.directory, HEADER_FILE)) && !kindOf(import_node_path36.default.join(this.directory, "stop.json"));
      if (!isWanted) stopped.abort(new TornDown(this.header.profile));
    };
    const timer = setInterval(check2, STOP_INTERVAL).unref();
    return {
      context: { ...context, signal: AbortSignal.any([context.signal, stopped.signal]) },
      unwatch: () => clearInterval(timer)
    };
  }
  async record(step) {
    this.#lastStepNumber = Math.max(this.#lastStepNumber + 1, Date.now() * 1e3);
    const file = import_node_path36.default.join(this.directory, "undo", `${this.#lastStepNumber}-${process.pid}.json`);
    await (0, import_promises16.mkdir)(import_node_path36.default.dirname(file)).catch(() => {
    });
    await this.#save(file, step);
    return { update: (changed) => this.#save(file, changed), forget: () => (0, import_promises16.rm)(file, { force: true }) };
  }
  /** The undo log, newest first. */
  async steps() {
    const directory = import_node_path36.default.join(this.directory, "undo");
    const names = (await ifPresent((0, import_promises16.readdir)(directory)) ?? []).filter((name3) => name3.endsWith(".json"));
    const steps = [];
    for (const name3 of names.sort(byCodeUnit).reverse()) {
      const file = import_node_path36.default.join(directory, name3);
      const step = await readJson(file);
      if (step) steps.push({ step, forget: () => (0, import_promises16.rm)(file, { force: true }) });
    }
    return steps;
  }
};

// src/integrations/files/overlays.ts
var import_promises17 = require("node:fs/promises");
var import_node_path37 = __toESM(require("node:path"), 1);
init_files();
async function restoreOverlays({ directory, owner }) {
  for (const name3 of await ifPresent((0, import_promises17.readdir)(directory)) ?? []) {
    const record2 = import_node_path37.default.join(directory, name3);
    const [recordOwner, target, written, original] = await Promise.all(
      ["owner", "target", "written", "original"].map((part) => ifPresent((0, import_promises17.readFile)(import_node_path37.default.join(record2, part))))
    );
    if (recordOwner?.toString() !== owner) continue;
    const file = target?.toString();
    if (file && written && (await ifPresent((0, import_promises17.readFile)(file)))?.equals(written))
      await (original ? (0, import_promises17.writeFile)(file, original) : (0, import_promises17.rm)(file));
    await (0, import_promises17.rm)(record2, { recursive: true, force: true });
  }
}

// src/setup/undo.ts
init_overwrite();
init_errors();
init_interrupt();
init_process_tree();
init_time();
var AFTER_HOOK_LIMIT = 10 * MINUTE;
function warnOf(error2, log) {
  for (const problem of problemsOf(error2)) log.problem({ ...problem, severity: "warning" });
}
async function undo(step, setup, { log, settings: { env } }) {
  switch (step.kind) {
    case "process":
      return endTree(step);
    case "container":
    case "port":
    case "lease":
      return undoDatabaseStep(step, env, log, hurrySignal());
    case "file":
    case "own-file":
      return restore(step, log);
    case "overlays":
      return restoreOverlays(step);
    case "hook": {
      const options = { env, signal: hurrySignal(), limit: AFTER_HOOK_LIMIT, undoLog: setup };
      return runHook(step, options).catch((error2) => warnOf(error2, log));
    }
  }
}
async function undoSteps(setup, wanted, context) {
  const failed = [];
  const isBlocked = (step) => "file" in step && failed.some((other) => "file" in other && other.file === step.file);
  for (const { step, forget } of await setup.steps()) {
    if (!wanted(step)) continue;
    if (isBlocked(step)) {
      failed.push(step);
      continue;
    }
    try {
      await undo(step, setup, context);
      await forget();
    } catch (error2) {
      warnOf(error2, context.log);
      failed.push(step);
    }
  }
  return failed;
}
function leftBy(step) {
  switch (step.kind) {
    case "process":
      return `the process "${step.program}"`;
    case "container":
      return `the container with the label db-matrix.id=${step.owner}`;
    case "lease":
      return `the allocator's lease ${step.uuid}`;
    case "overlays":
      return "the profile in Maven's built resources";
    case "hook":
      return 'the "after" hook, which has not run';
    default:
      return `the file ${step.file}`;
  }
}

// src/setup/project-files.ts
var LOCK_LIMIT = 10 * MINUTE;
async function changesBy(setup) {
  return (await setup.steps()).flatMap(({ step }) => step.kind === "file" ? step : []);
}
async function fileContextOf(setup, { log }) {
  return { id: setup.header.id, directory: setup.directory, undoLog: setup, earlier: await changesBy(setup), log };
}
async function restoreProjectFiles(setup, context) {
  const failed = await undoSteps(setup, ({ kind }) => kind === "file", context);
  if (failed.length === 0) return;
  throw new Failure(`"${setup.header.profile}" could not be taken out of the project's files.`, {
    remedy: "Mend the cause above."
  });
}
async function displace(other, context) {
  const release2 = !await other.holderWithoutLock() && await other.slot.lock.tryAcquire();
  if (!release2) return false;
  try {
    if (!await other.exists()) return true;
    context.log.info(`Taking "${other.header.profile}" out of the project's files`);
    await restoreProjectFiles(other, context);
    return true;
  } finally {
    release2();
  }
}
async function otherOwners(setup, { settings }) {
  const owners = /* @__PURE__ */ new Map();
  for (const other of await Setup.all(settings.home)) {
    const changes = other.header.id === setup.header.id ? [] : await changesBy(other).catch(() => []);
    if (changes.length > 0) owners.set(other, new Set(changes.map(({ file }) => file)));
  }
  return owners;
}
async function writeAsOnlyOwner(setup, staged2, build, context) {
  const owners = await otherOwners(setup, context);
  const claim = async (file) => {
    for (const [other, files] of owners) {
      if (!files.has(file)) continue;
      if (!await displace(other, context)) {
        const remedy = 'Wait until it has ended, or stop it with "db-matrix down".';
        throw new Failure(`Another run has written "${other.header.profile}" into this file.`, { file, remedy });
      }
      owners.delete(other);
    }
  };
  const { writeProjectFiles: writeProjectFiles2 } = await Promise.resolve().then(() => (init_project_files(), project_files_exports));
  await writeProjectFiles2(staged2, build, { ...await fileContextOf(setup, context), claim });
}
async function changeProjectFiles(setup, staged2, build, context) {
  for (const other of (await otherOwners(setup, context)).keys()) {
    if (other.header.projectDir === setup.header.projectDir) await displace(other, context);
  }
  if (writtenPaths(build).length === 0) return;
  const release2 = await new Lock(context.settings.home, "project-files").acquire(LOCK_LIMIT, context.signal);
  if (!release2)
    throw new Failure("Another command is still writing a project's files.", { remedy: "Wait until it has ended." });
  try {
    await writeAsOnlyOwner(setup, staged2, build, context);
  } finally {
    release2();
  }
}

// src/setup/variables.ts
init_outputs();
async function replacedByOthers(setup, { settings }) {
  const replaced = {};
  for (const other of await Setup.all(settings.home)) {
    const { id, root, kept } = other.header;
    if (kept && id !== setup.header.id && root === setup.header.root)
      Object.assign(replaced, (await other.read("applied"))?.replaced);
  }
  return replaced;
}
async function decideVariables(setup, plan, staged2, buildVariables, context) {
  const { settings, log } = context;
  const libpq = libpqVariables(plan, settings.env);
  const contested = libpq.kept.filter((name3) => !(name3 in staged2.env));
  if (contested.length > 0 && settings.exportEnv) {
    log.warn(`The environment has its own ${contested.join(", ")}, which set-up does not replace.`, {
      remedy: "Unset them if the tests or psql find the database by these variables."
    });
  }
  const variables2 = { ...variablesOf(staged2.outputs), ...libpq.variables, ...staged2.env };
  const byOthers = await replacedByOthers(setup, context);
  const byThisBefore = (await setup.read("applied"))?.replaced ?? {};
  const replaced = {};
  for (const name3 of Object.keys({ ...staged2.env, ...buildVariables })) {
    replaced[name3] = byThisBefore[name3] ?? byOthers[name3] ?? settings.env[name3] ?? "";
  }
  for (const name3 of Object.keys(libpq.variables)) replaced[name3] = LIBPQ_DEFAULTS[name3] ?? "";
  const isSetAgain = (name3) => name3 in variables2 || name3 in buildVariables || libpq.kept.includes(name3);
  const withdrawn = Object.fromEntries(Object.entries(byOthers).filter(([name3]) => !isSetAgain(name3)));
  return { variables: variables2, withdrawn, replaced };
}
function exportedBy({ withdrawn, variables: variables2, buildVariables, build }) {
  return { ...withdrawn, ...build.exportEnv ? variables2 : {}, ...buildVariables };
}

// src/setup/apply.ts
function buildSettingsOf(settings, earlier) {
  const namesNothing = writtenPaths(settings).length === 0 && !settings.extend;
  const { augment: augment2, filterCopy, resourcesTo, extend } = earlier && namesNothing ? earlier.build : settings;
  return { augment: augment2, filterCopy, resourcesTo, extend, integrate: settings.integrate, exportEnv: settings.exportEnv };
}
function withNewOverrides(plan, request, settings) {
  const added = Object.entries(settings.properties).filter(
    ([key2, value]) => request.settings.properties[key2] !== value
  );
  const overridden = overrideProperties(plan.properties, Object.fromEntries(added));
  return { ...plan, properties: withConnection(overridden, readConnection(plan.properties)) };
}
async function apply(request, setup, context) {
  const { settings, signal } = context;
  const [database, drivers, earlier] = await Promise.all([
    setup.read("address"),
    setup.read("drivers"),
    setup.read("applied")
  ]);
  if (!database || !drivers) throw new TornDown(setup.header.profile);
  const plan = withNewOverrides(database.plan, request, settings);
  const build = buildSettingsOf(settings, earlier);
  const staged2 = await stage({ ...database, plan }, drivers, setup.directory);
  const isRepeat = !!earlier && digest([earlier.build, earlier.properties]) === digest([build, staged2.properties]);
  if (earlier && !isRepeat) await restoreProjectFiles(setup, context);
  await changeProjectFiles(setup, staged2, build, context);
  const withProfilesEnv = { ...settings, env: { ...settings.env, ...staged2.env } };
  const buildVariables = build.exportEnv ? await cacheVariables(withProfilesEnv) : {};
  if (build.integrate) {
    Object.assign(buildVariables, await integrate(plan, staged2, withProfilesEnv, await fileContextOf(setup, context)));
  }
  const variables2 = await decideVariables(setup, plan, staged2, buildVariables, context);
  const secrets = [.../* @__PURE__ */ new Set([...request.secrets, ...secretsOf(plan.profile, settings.properties)])];
  const applied = { ...staged2, ...variables2, buildVariables, secrets, build };
  if (build.extend && !isRepeat) {
    const hook = hookOf('The "extend" command', build.extend, applied, settings.cwd);
    await runHook(hook, { env: settings.env, signal, limit: SET_UP_HOOK_LIMIT, undoLog: setup });
  }
  await setup.write("applied", applied);
  return applied;
}

// src/setup/database.ts
var import_node_fs13 = require("node:fs");
var import_promises19 = require("node:fs/promises");
var import_node_path40 = __toESM(require("node:path"), 1);
init_assets();
init_errors();
init_files();
init_process();
init_process_id();
init_retry();
init_time();

// src/setup/teardown.ts
init_interrupt();
init_process_id();
init_retry();
init_time();
var WORKER_STOP_LIMIT = 30 * SECOND;
async function deathOf2(setup) {
  const database = await setup.read("ready");
  return database && describeDeath(database, hurrySignal());
}
async function hasWorker(setup) {
  const worker = await setup.read("worker");
  if (!worker) return false;
  return isVisible(worker) ? isRunning(worker) : Date.now() - setup.header.created < HOUR;
}
async function undoAll(setup, context) {
  await setup.write("stop", true).catch(() => {
  });
  await setup.enter("stopping").catch(() => {
  });
  const worker = await setup.read("worker");
  if (worker) await waitFor(() => !isRunning(worker), WORKER_STOP_LIMIT, hurrySignal()).catch(() => {
  });
  const processes = await undoSteps(setup, ({ kind }) => kind === "process", context);
  const others = await undoSteps(setup, ({ kind }) => kind !== "process", context);
  return [...processes, ...others];
}
async function tearDown(setup, context) {
  try {
    const request = await setup.read("request").catch(() => void 0);
    for (const secret of request?.secrets ?? []) context.log.mask(secret);
    const steps = await undoAll(setup, context);
    if (steps.length === 0) await setup.slot.clear();
    return { steps, left: [...new Set(steps.map(leftBy))] };
  } catch (error2) {
    warnOf(error2, context.log);
    return { steps: [], left: [`its state in ${setup.directory}`] };
  }
}
async function isAbandoned(setup, settings) {
  const { kept, job, root } = setup.header;
  if (await setup.holderWithoutLock()) return false;
  const isOfEarlierJob = !!job && !!jobOf(settings) && job !== jobOf(settings) && root === settings.root;
  if (isOfEarlierJob || !kept || await setup.read("stop")) return true;
  const phase = await setup.phase();
  if (phase !== "starting") return phase !== "up";
  return !await hasWorker(setup) && !await setup.read("ready") && !await setup.read("failed");
}
async function sweepSlot(slot, context) {
  const abandonedSetup = async () => {
    const setup = await slot.open();
    return setup && await isAbandoned(setup, context.settings).catch(() => false) ? setup : void 0;
  };
  const release2 = (slot.isRemnant() || await abandonedSetup()) && await slot.lock.tryAcquire();
  if (!release2) return;
  try {
    if (slot.isRemnant()) return await slot.clear();
    const setup = await abandonedSetup();
    if (!setup) return;
    context.log.info(`Clearing what an earlier run left of "${setup.header.profile}"`);
    await tearDown(setup, context);
  } finally {
    release2();
  }
}
async function sweep(context, except = []) {
  for (const slot of await Slot.all(context.settings.home)) {
    if (!except.some(({ directory }) => directory === slot.directory)) await sweepSlot(slot, context);
  }
}

// src/setup/database.ts
var WORKER_LOG = "worker.log";
async function awaitRecord(setup, name3, isWriterAlive, signal) {
  const stopped = new Failure(`The set-up of "${setup.header.profile}" was stopped before it had finished.`, {
    remedy: "Set the profile up again."
  });
  const probe = async () => {
    const isAlive2 = await isWriterAlive();
    const failed = await setup.read("failed");
    if (failed?.length) throw new Failures(failed);
    const record3 = await setup.read(name3);
    if (!record3 && !isAlive2) throw stopped;
    return record3;
  };
  const record2 = await waitFor(probe, DAY, signal);
  if (!record2) throw stopped;
  return record2;
}
function databaseContext(setup, { settings, log, signal }) {
  const isFetching = async () => !!await setup.holder();
  const classpath = () => awaitRecord(setup, "loginClasspath", isFetching, signal);
  return { settings, log, signal, undoLog: setup, id: setup.header.id, directory: setup.directory, classpath };
}
async function startHere(plan, setup, context, announce) {
  const database = await startDatabase(plan, { ...databaseContext(setup, context), announce });
  await setup.write("address", database);
  await setup.write("ready", { ...database, setupMs: Date.now() - setup.header.created });
  return database;
}
async function startInBackground(setup, { settings, signal }) {
  const logFile = (0, import_node_fs13.openSync)(import_node_path40.default.join(setup.directory, WORKER_LOG), "a", 384);
  try {
    const options = { env: settings.env, signal: new AbortController().signal, limit: DAY, undoLog: setup };
    const command = [process.execPath, distFile("worker.js"), setup.directory];
    const { child } = await startProcess(
      command,
      { ...options, finishFirst: WORKER_STOP_LIMIT },
      { stdio: ["ignore", logFile, logFile] }
    );
    child.unref();
    await setup.write("worker", processIdOf(child.pid));
  } finally {
    (0, import_node_fs13.closeSync)(logFile);
  }
  return awaitRecord(setup, "address", () => hasWorker(setup), signal);
}
async function awaitReady(setup, { log, signal }) {
  const wasInBackground = await setup.phase() === "starting";
  try {
    return await awaitRecord(setup, "ready", () => hasWorker(setup), signal);
  } finally {
    const said = wasInBackground && await ifPresent((0, import_promises19.readFile)(import_node_path40.default.join(setup.directory, WORKER_LOG), "utf8"));
    if (said) log.info(said.trimEnd());
  }
}

// src/setup/prepare.ts
init_async();
init_digest();
init_errors();

// src/setup/drivers.ts
init_registry();
init_build_tools();
init_errors();
init_java();
var NO_DRIVERS = { classpath: [], cacheHit: false };
async function resolve(request, context) {
  if (request.dependencies.length + request.jars.length === 0) return NO_DRIVERS;
  const { fetchFromUsersRepositories: fetchFromUsersRepositories2 } = await Promise.resolve().then(() => (init_drivers(), drivers_exports));
  return fetchFromUsersRepositories2(request, context);
}
function isDriverOptional(plan, settings) {
  const { engine, profile } = plan;
  const servesOtherLanguages = !!ENGINES[engine].protocol || engine === "sqlite";
  if (profile.dependencies || profile.jars.length > 0 || !servesOtherLanguages || logsInByJdbc(plan)) return false;
  return findBuildTools(settings).size === 0 || !findJava(settings.env);
}
async function driversForTests(plan, context) {
  const { name: name3, jars, repositories } = plan.profile;
  const request = { dependencies: plan.dependencies, jars, repositories };
  if (!isDriverOptional(plan, context.settings)) return resolve(request, context);
  try {
    return await resolve({ ...request, optional: true }, context);
  } catch (error2) {
    if (!(error2 instanceof Failure) || context.signal.aborted) throw error2;
    context.log.debug(error2.message);
    context.log.info(`"${name3}" goes without its JDBC driver, which cannot be fetched and which no build here needs`);
    return NO_DRIVERS;
  }
}
async function fetchDrivers(plan, setup, outer) {
  const context = { ...outer, undoLog: setup };
  const drivers = await driversForTests(plan, context);
  await setup.write("drivers", { ...drivers, setupMs: Date.now() - setup.header.created });
  let { classpath } = drivers;
  if (classpath.length === 0 && logsInByJdbc(plan)) {
    const dependencies = defaultDependencies(plan, context.settings.env);
    ({ classpath } = await resolve({ dependencies, jars: [], repositories: plan.profile.repositories }, context));
  }
  await setup.write("loginClasspath", classpath);
}

// src/setup/prepare.ts
async function fingerprintOf2(profile) {
  const { problems, shadows, unset, secrets, origin, ...substance } = profile;
  return digest([substance, await Promise.all(profile.init.map((file) => hashFile(file)))]);
}
async function makeRequest(profile, setup, context) {
  if (profile.unset.length > 0) throw new ProfileErrors(profile.unset);
  const { env, ...settings } = context.settings;
  const { plan, secrets } = await planDatabase(profile, databaseContext(setup, context));
  const request = {
    plan,
    settings,
    secrets: [...secretsOf(profile, settings.properties), ...secrets],
    fingerprint: await fingerprintOf2(profile)
  };
  await setup.write("request", request);
  return request;
}
async function prepare(profile, setup, context) {
  const request = await makeRequest(profile, setup, context);
  const { plan } = request;
  const inBackground = !context.settings.wait && !providerOf(plan).isInProcess;
  await together(context.signal, (signal) => [
    inBackground ? startInBackground(setup, { ...context, signal }) : startHere(plan, setup, { ...context, signal }),
    fetchDrivers(plan, setup, { ...context, signal })
  ]);
  return request;
}

// src/integrations/test-jvms.ts
var import_promises27 = require("node:fs/promises");
var import_node_path53 = __toESM(require("node:path"), 1);
init_registry();
init_files();
var receiptsIn = (profileDirectory) => import_node_path53.default.join(profileDirectory, "test-jvms");
async function forgetTestJvms(profileDirectory) {
  if (profileDirectory) await (0, import_promises27.rm)(receiptsIn(profileDirectory), { recursive: true, force: true });
}

// src/setup/watch.ts
async function profileDirectoryOf(setup) {
  return (await setup.read("applied"))?.buildVariables.DB_MATRIX_HANDOFF;
}
async function markOf(setup, context) {
  const database = await setup.read("ready");
  return database && providerOf(database.plan).witness?.mark(database, databaseContext(setup, context));
}
async function beginWatch(setup, context) {
  await forgetTestJvms(await profileDirectoryOf(setup));
  const mark = await markOf(setup, context);
  await setup.write("watch", { since: Date.now(), mark });
}
async function sightingOf(setup, context) {
  const [database, watch] = [await setup.read("ready"), await setup.read("watch")];
  if (watch?.wasUsed) return { use: "used" };
  const witness = database && providerOf(database.plan).witness;
  if (database && !witness) return { use: "unknown", why: "others may use that server too" };
  if (!witness || watch?.mark === void 0) return { use: "unknown", why: "no step has waited for the database" };
  return witness.since(watch.mark, database, databaseContext(setup, context));
}
async function pauseWatch(setup, context) {
  const watch = await setup.read("watch");
  if (!watch) return;
  const { use } = await sightingOf(setup, context);
  await setup.write("watch", { since: watch.since, wasUsed: use === "used" });
}
async function resumeWatch(setup, context) {
  const watch = await setup.read("watch");
  if (watch) await setup.write("watch", { ...watch, mark: await markOf(setup, context) });
  return !!watch;
}

// src/setup/up.ts
async function withLock(slot, profile, { settings, log, signal }, work) {
  const tryToLock = async () => !await (await slot.open())?.holderWithoutLock() && slot.lock.tryAcquire();
  const limit = settings.timeout ? settings.timeout * SECOND : HOUR;
  if (slot.lock.holder()) log.info(`Waiting for another command that is working on "${profile}"`);
  const release2 = await waitFor(tryToLock, limit, signal);
  if (!release2) {
    throw new Failure(`Another command has been working on "${profile}" for all of ${limit / SECOND} s.`, {
      remedy: 'Raise timeout, or stop it with "db-matrix down".'
    });
  }
  try {
    return await work();
  } finally {
    release2();
  }
}
async function untilStopped(setup, outer, work) {
  const { context, unwatch } = setup.watchForStop(outer);
  try {
    const result = await work(context);
    context.signal.throwIfAborted();
    return result;
  } catch (error2) {
    throw context.signal.aborted ? context.signal.reason : error2;
  } finally {
    unwatch();
  }
}
async function resumableRequest(setup, profile, { settings, log }) {
  const request = await setup.read("request");
  if (!request || await isAbandoned(setup, settings)) return void 0;
  for (const secret of request.secrets) log.mask(secret);
  const death = await deathOf2(setup);
  const isSame = request.fingerprint === await fingerprintOf2(profile) && servesSettings(request.plan, request.settings, settings);
  if (death) log.warn(death);
  else if (!isSame) log.info(`"${profile.name}" has changed since it was set up, so it starts anew`);
  return isSame && !death ? request : void 0;
}
async function resumeOrCreate(slot, profile, context) {
  const earlier = await slot.open();
  if (earlier) {
    const request = await resumableRequest(earlier, profile, context);
    if (request) return { setup: earlier, request };
    const { left } = await tearDown(earlier, context);
    if (left.length > 0) {
      throw new Failure(`The earlier set-up of "${profile.name}" is in the way: ${left.join("; ")}.`, {
        remedy: 'Mend the cause above, or run "db-matrix down --force".'
      });
    }
  }
  return { setup: await slot.create(profile, context.settings, true) };
}
async function handOver(request, setup, context) {
  const waits = context.settings.wait || providerOf(request.plan).isInProcess;
  if (waits) {
    const { version, plan } = await awaitReady(setup, context);
    const { host, port: port2 } = plan.connection;
    context.log.info(
      `"${plan.profile.name}" is ready: ${version ?? plan.engine}${host ? ` at ${host}:${port2}` : `, ${plan.source}`}`
    );
  }
  const applied = await apply(request, setup, context);
  if (waits) await runProfileHooks(setup, context);
  context.signal.throwIfAborted();
  await setup.enter(waits || await setup.phase() === "up" ? "up" : "starting");
  return applied;
}
async function setUp(profile, outer, opened) {
  for (const secret of secretsOf(profile, outer.settings.properties)) outer.log.mask(secret);
  await sweep(outer);
  const slot = Slot.ofKept(profile, outer.settings);
  return withLock(slot, profile.name, outer, async () => {
    const { setup, request: earlier } = await resumeOrCreate(slot, profile, outer);
    try {
      return await untilStopped(setup, outer, async (context) => {
        await opened?.(setup);
        const request = earlier ?? await prepare(profile, setup, context);
        return { setup, applied: await handOver(request, setup, context) };
      });
    } catch (error2) {
      if (!earlier || !await setup.read("ready")) await tearDown(setup, outer);
      throw error2;
    }
  });
}

// src/actions/setup.ts
init_errors();
init_interrupt();
init_proof();

// src/actions/cache.ts
var import_node_path54 = __toESM(require("node:path"), 1);
init_assets();
init_command();
init_time();
var TIME_LIMIT3 = 2 * MINUTE;
var DONE = { restore: "Restored the drivers from the cache", save: "Saved the drivers in the cache" };
function actionsCache({ settings, runnerOnly, log }, signal) {
  if (!runnerOnly.ACTIONS_CACHE_URL && !runnerOnly.ACTIONS_RESULTS_URL) return void 0;
  async function call2(operation, key2, directory) {
    const cwd = import_node_path54.default.dirname(directory);
    const command = [process.execPath, distFile("cache.js"), operation, key2, import_node_path54.default.basename(directory)];
    const env = { ...settings.env, ...runnerOnly, GITHUB_WORKSPACE: cwd };
    const { exitCode, timedOut, stdout } = await captureCommand(command, { cwd, env, signal, limit: TIME_LIMIT3 });
    log.debug(stdout);
    const complaint = timedOut ? "it took too long" : /^(?:::(?:warning|error)::)?(Failed .*)/m.exec(stdout)?.[1];
    if (complaint) log.info(`The driver cache was not used: ${complaint}`);
    else if (exitCode === 0) log.info(DONE[operation]);
    return exitCode === 0;
  }
  return {
    restore: (key2, directory) => call2("restore", key2, directory),
    async save(key2, directory) {
      await call2("save", key2, directory);
    }
  };
}

// src/actions/setup.ts
async function setUpProfile(step) {
  const { inputs, settings, log } = step;
  exportVariables(secretVariables(step));
  const proof = inputs.oneOf("proof", PROOFS);
  const profile = await loadProfile(inputs.value("profile"), settings, log);
  if (!profile) return log.info("No profile is named, and the build has no defaultProfile: nothing is done");
  const signal = interruptSignal();
  const context = { settings, log, signal, cache: actionsCache(step, signal) };
  const { setup, applied } = await setUp(profile, context, async (opened) => {
    saveState("setup", opened.header.id);
    await opened.write("flags", repeatFlags(inputs, "setup"));
    if (proof !== "auto") await opened.write("proof", proof);
    await pauseWatch(opened, context);
  });
  const isReady = await setup.phase() === "up";
  if (isReady && !await resumeWatch(setup, context)) await beginWatch(setup, context);
  setOutputs(applied.outputs);
  exportVariables(exportedBy(applied));
}
async function setupStep(step) {
  saveState("home", step.settings.home);
  try {
    await setUpProfile(step);
    return true;
  } catch (error2) {
    setOutputs({ error: errorText(error2, step.secrets) });
    throw error2;
  }
}

// src/entries/setup.ts
void runAction("setup", setupStep);
