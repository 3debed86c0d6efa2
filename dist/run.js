"use strict"; const urlOfBundle = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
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

// src/shared/secrets.ts
function encodeUrlPart(text2) {
  return [...Buffer.from(text2)].map((byte) => {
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
  return (text2) => forms.reduce((hidden, form) => hidden.replaceAll(form, "***"), text2);
}
function hideSecrets(text2, secrets) {
  return secretHider(secrets)(text2);
}
function safeLengthFinder(secrets) {
  const forms = [...secrets].flatMap(secretForms);
  const longest = Math.max(1, ...forms.map(({ length }) => length));
  const cutsSomething = (text2, at) => (text2.codePointAt(at - 1) ?? 0) > 65535 || forms.some((form) => text2.slice(Math.max(at - form.length + 1, 0), at + form.length - 1).includes(form));
  return (text2) => {
    const latest = Math.max(text2.length - longest, 0);
    let length = latest;
    while (length > 0 && cutsSomething(text2, length)) {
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
var Failure, UsageError, Failures;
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

// src/shared/tools.ts
function userHome(env) {
  return env.HOME || (0, import_node_os.homedir)();
}
function findCommand(name3, env) {
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return (env.PATH ?? env.Path ?? "").split(import_node_path2.default.delimiter).filter(Boolean).flatMap((directory) => endings.map((ending) => import_node_path2.default.join(directory, name3 + ending))).find((file) => kindOf(file) === "file");
}
var import_node_os, import_node_path2;
var init_tools = __esm({
  "src/shared/tools.ts"() {
    "use strict";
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
    [process.stdout, process.stderr].map((stream2) => new Promise((resolve) => stream2.write("", resolve)))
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
  patterns = patterns.filter((x) => !x.negate);
  const searchPathMap = {};
  for (const pattern of patterns) {
    const key = IS_WINDOWS2 ? pattern.searchPath.toUpperCase() : pattern.searchPath;
    searchPathMap[key] = "candidate";
  }
  const result = [];
  for (const pattern of patterns) {
    const key = IS_WINDOWS2 ? pattern.searchPath.toUpperCase() : pattern.searchPath;
    if (searchPathMap[key] === "included") {
      continue;
    }
    let foundAncestor = false;
    let tempKey = key;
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
      searchPathMap[key] = "included";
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
  return patterns.some((x) => !x.negate && x.partialMatch(itemPath));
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
      let i = ai;
      if (ai >= 0 && bi > 0) {
        if (a === b) {
          return [ai, bi];
        }
        begs = [];
        left = str.length;
        while (i >= 0 && !result) {
          if (i === ai) {
            begs.push(i);
            ai = str.indexOf(a, i + 1);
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
            bi = str.indexOf(b, i + 1);
          }
          i = ai < bi && ai >= 0 ? ai : bi;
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
  for (let i = 0; i < items.length; i++) {
    target.push(items[i]);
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
  const open4 = [];
  for (let i = 0; i < masked.length; i++) {
    const c = masked.charCodeAt(i);
    if (c === 123) {
      open4.push(i);
    } else if (c === 125 && open4.length) {
      open4.pop();
    }
  }
  let out = "";
  let last = 0;
  for (let i = 0; i < open4.length; i++) {
    const at = open4[i];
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
  for (let i = str.length - 1; i >= 0; i--) {
    const c = str.charCodeAt(i);
    if (c === 125) {
      close = true;
    } else if (c === 10 || c === 13 || c === 8232 || c === 8233) {
      close = false;
    } else if (c === 44 && close && str.charCodeAt(i + 1) !== 44) {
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
  for (let i = 0; i < body.length; i++) {
    const c = body.charCodeAt(i);
    if (c === 123) {
      const top = frames[frames.length - 1];
      if (top) {
        top.hasChild = true;
      }
      frames.push({
        start: i,
        dollar: i > 0 && body.charCodeAt(i - 1) === 36,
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
          const inner = body.slice(frame.start + 1, i);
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
    } else if (c === 46 && body.charCodeAt(i + 1) === 46) {
      const top = frames[frames.length - 1];
      if (!top) {
        if (i + 2 < body.length && !body.startsWith(escRewrittenClose, i + 2)) {
          return "topLevelSeq";
        }
      } else if (body.charCodeAt(i + 2) !== 125 && !body.startsWith(escRewrittenClose, i + 2)) {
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
  for (let i = 0; i < limit; i++) {
    const c = str.charCodeAt(i);
    if (c === 123) {
      depth++;
    } else if (c === 125) {
      if (depth > 0) {
        depth--;
      } else if (separated) {
        budget.remaining -= i + 1;
        return i;
      }
    } else if (depth === 0) {
      if (c === 44 || c === 46 && str.charCodeAt(i + 1) === 46 && str.charCodeAt(i + 2) !== 125 && !str.startsWith(escRewrittenClose, i + 2)) {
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
  const max = bound(options.max, EXPANSION_MAX);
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
  const out = expand_(escaped, max, maxLength, maxDepth, 0, maxRewrites, budget, true);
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
function lte(i, y) {
  return i <= y;
}
function gte(i, y) {
  return i >= y;
}
function combine(acc, accLengths, pre, values, max, maxLength, dropEmpties, budget, lengths = []) {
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
      if (out.length >= max)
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
function expandSequence(body, isAlphaSequence, max, maxLength, budget) {
  const n = body.split(/\.\./);
  const N = [];
  if (n[0] === void 0 || n[1] === void 0) {
    return N;
  }
  const x = numeric(n[0]);
  const y = numeric(n[1]);
  const width = Math.max(n[0].length, n[1].length);
  let incr = n.length === 3 && n[2] !== void 0 ? Math.max(Math.abs(numeric(n[2])), 1) : 1;
  let test = lte;
  const reverse = y < x;
  if (reverse) {
    incr *= -1;
    test = gte;
  }
  const pad = isPadded(n[0]) || isPadded(n[1]);
  const cost = pad ? width : 1;
  let length = 0;
  for (let i = x; test(i, y) && N.length < max; i += incr) {
    budget.remaining -= cost;
    if (budget.remaining < 0) {
      return void 0;
    }
    let c;
    if (isAlphaSequence) {
      c = String.fromCharCode(i);
      if (c === "\\") {
        c = "";
      }
    } else {
      c = String(i);
      if (pad) {
        const need = width - c.length;
        if (need > 0) {
          const z = new Array(need + 1).join("0");
          if (i < 0) {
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
function expand_(str, max, maxLength, maxDepth, depth, maxRewrites, budget, isTop) {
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
      return combine(acc, accLengths, tail, [""], max, maxLength, dropEmpties, budget);
    }
    if (m.unmatched) {
      masked = maskUnmatchedOpens(masked, budget);
    }
    const pre = pending + m.pre;
    const literal3 = () => combine(acc, accLengths, pre + "{" + m.body + "}" + m.post, [""], max, maxLength, dropEmpties, budget);
    if (/\$$/.test(m.pre)) {
      pending = "";
      const lengths2 = [];
      acc = combine(acc, accLengths, pre + "{" + m.body + "}", [""], max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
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
        return literal3();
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
            return literal3();
          }
          noCommaSet = true;
        }
        if (!noRunsPast) {
          const past = runsPast(m.post, budget);
          if (budget.remaining < 0) {
            return literal3();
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
        const inner = expand_(m.body, max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal3();
        }
        pending = "";
        firstGroup = false;
        const lengths2 = [];
        const next2 = combine(acc, accLengths, pre, inner.map(embrace), max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
        if (budget.remaining < 0) {
          return literal3();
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
      values = expandSequence(m.body, isAlphaSequence, max, maxLength, budget);
      if (!values) {
        return literal3();
      }
    } else {
      let n = parseCommaParts(m.body, budget);
      if (!n) {
        return literal3();
      }
      if (n.length === 1 && n[0] !== void 0) {
        n = expand_(n[0], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false).map(embrace);
        if (budget.remaining < 0) {
          return literal3();
        }
        if (n.length === 1) {
          const lengths2 = [];
          const next2 = combine(acc, accLengths, pre + n[0], [""], max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
          if (budget.remaining < 0) {
            return literal3();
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
        const expanded = expand_(n[j], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal3();
        }
        for (let k = 0; k < expanded.length; k++) {
          const v = expanded[k];
          if (dropsEmpties && !v)
            continue;
          const vLength = unescapedLength(v, budget);
          if (values.length >= max || valuesLength + vLength > maxLength) {
            break outer;
          }
          values.push(v);
          valuesLength += vLength;
        }
      }
    }
    const lengths = [];
    const next = combine(acc, accLengths, pre, values, max, maxLength, dropEmpties && !m.post.length, budget, lengths);
    if (budget.remaining < 0) {
      return literal3();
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
      let i = pos + 1;
      let sawStart = false;
      let uflag = false;
      let escaping = false;
      let negate = false;
      let endPos = pos;
      let rangeStart = "";
      WHILE: while (i < glob2.length) {
        const c = glob2.charAt(i);
        if ((c === "!" || c === "^") && i === pos + 1) {
          negate = true;
          i++;
          continue;
        }
        if (c === "]" && sawStart && !escaping) {
          endPos = i + 1;
          break;
        }
        sawStart = true;
        if (c === "\\") {
          if (!escaping) {
            escaping = true;
            i++;
            continue;
          }
        }
        if (c === "[" && !escaping) {
          for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) {
            if (glob2.startsWith(cls, i)) {
              if (rangeStart) {
                return ["$.", false, glob2.length - pos, true];
              }
              i += cls.length;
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
          i++;
          continue;
        }
        if (glob2.startsWith("-]", i + 1)) {
          ranges.push(braceEscape(c + "-"));
          i += 2;
          continue;
        }
        if (glob2.startsWith("-", i + 1)) {
          rangeStart = c;
          i += 2;
          continue;
        }
        ranges.push(braceEscape(c));
        i++;
      }
      if (endPos < i) {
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
            for (let i = p.#parentIndex + 1; !pp.type && i < pp.#parts.length; i++) {
              for (const part of n.#parts) {
                if (typeof part === "string") {
                  throw new Error("string part in extglob AST??");
                }
                part.copyIn(pp.#parts[i]);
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
        for (let i = 0; i < this.#parentIndex; i++) {
          const pp = p.#parts[i];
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
          let i2 = pos;
          let acc2 = "";
          while (i2 < str.length) {
            const c = str.charAt(i2++);
            if (escaping || c === "\\") {
              escaping = !escaping;
              acc2 += c;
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
              acc2 += c;
              continue;
            } else if (c === "[") {
              inBrace = true;
              braceStart = i2;
              braceNeg = false;
              acc2 += c;
              continue;
            }
            const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i2) === "(" && extDepth <= maxDepth;
            if (doRecurse) {
              ast.push(acc2);
              acc2 = "";
              const ext2 = new _a(c, ast);
              i2 = _a.#parseAST(str, ext2, i2, opt, extDepth + 1);
              ast.push(ext2);
              continue;
            }
            acc2 += c;
          }
          ast.push(acc2);
          return i2;
        }
        let i = pos + 1;
        let part = new _a(null, ast);
        const parts = [];
        let acc = "";
        while (i < str.length) {
          const c = str.charAt(i++);
          if (escaping || c === "\\") {
            escaping = !escaping;
            acc += c;
            continue;
          }
          if (inBrace) {
            if (i === braceStart + 1) {
              if (c === "^" || c === "!") {
                braceNeg = true;
              }
            } else if (c === "]" && !(i === braceStart + 2 && braceNeg)) {
              inBrace = false;
            }
            acc += c;
            continue;
          } else if (c === "[") {
            inBrace = true;
            braceStart = i;
            braceNeg = false;
            acc += c;
            continue;
          }
          const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i) === "(" && /* c8 ignore start - the maxDepth is sufficient here */
          (extDepth <= maxDepth || ast && ast.#canAdoptType(c));
          if (doRecurse) {
            const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
            part.push(acc);
            acc = "";
            const ext2 = new _a(c, part);
            part.push(ext2);
            i = _a.#parseAST(str, ext2, i, opt, extDepth + depthAdd);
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
            return i;
          }
          acc += c;
        }
        ast.type = null;
        ast.#hasMagic = void 0;
        ast.#parts = [str.substring(pos - 1)];
        return i;
      }
      #canAdoptWithSpace(child) {
        return this.#canAdopt(child, adoptionWithSpaceMap);
      }
      #canAdopt(child, map = adoptionMap) {
        if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null) {
          return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== "object" || gc.type === null) {
          return false;
        }
        return this.#canAdoptType(gc.type, map);
      }
      #canAdoptType(c, map = adoptionAnyMap) {
        return !!map.get(this.type)?.includes(c);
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
            for (let i = 0; i < this.#parts.length; i++) {
              const c = this.#parts[i];
              if (typeof c === "object") {
                c.#flatten();
                if (this.#canAdopt(c)) {
                  done = false;
                  this.#adopt(c, i);
                } else if (this.#canAdoptWithSpace(c)) {
                  done = false;
                  this.#adoptWithSpace(c, i);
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
        for (let i = 0; i < glob2.length; i++) {
          const c = glob2.charAt(i);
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
            if (i === glob2.length - 1) {
              re += "\\\\";
            } else {
              escaping = true;
            }
            continue;
          }
          if (c === "[") {
            const [src, needUflag, consumed, magic] = parseClass(glob2, i);
            if (consumed) {
              re += src;
              uflag = uflag || needUflag;
              i += consumed - 1;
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
        let set = this.globParts.map((s, _, __) => {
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
        this.debug(this.pattern, set);
        this.set = set.filter((s) => s.indexOf(false) === -1);
        if (this.isWindows) {
          for (let i = 0; i < this.set.length; i++) {
            const p = this.set[i];
            if (p[0] === "" && p[1] === "" && this.globParts[i][2] === "?" && typeof p[3] === "string" && /^[a-z]:$/i.test(p[3])) {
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
            let i = gs;
            while (parts[i + 1] === "**") {
              i++;
            }
            if (i !== gs) {
              parts.splice(gs, i - gs);
            }
          }
          return parts;
        });
      }
      // get rid of adjascent ** and resolve .. portions
      levelOneOptimize(globParts) {
        return globParts.map((parts) => {
          parts = parts.reduce((set, part) => {
            const prev = set[set.length - 1];
            if (part === "**" && prev === "**") {
              return set;
            }
            if (part === "..") {
              if (prev && prev !== ".." && prev !== "." && prev !== "**") {
                set.pop();
                return set;
              }
            }
            set.push(part);
            return set;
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
            for (let i = 1; i < parts.length - 1; i++) {
              const p = parts[i];
              if (i === 1 && p === "" && parts[0] === "")
                continue;
              if (p === "." || p === "") {
                didSomething = true;
                parts.splice(i, 1);
                i--;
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
              for (let i = 1; i < parts.length - 1; i++) {
                const p = parts[i];
                if (i === 1 && p === "" && parts[0] === "")
                  continue;
                if (p === "." || p === "") {
                  didSomething = true;
                  parts.splice(i, 1);
                  i--;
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
        for (let i = 0; i < globParts.length - 1; i++) {
          for (let j = i + 1; j < globParts.length; j++) {
            const matched = this.partsMatch(globParts[i], globParts[j], !this.preserveMultipleSlashes);
            if (matched) {
              globParts[i] = [];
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
        for (let i = 0; i < pattern.length && pattern.charAt(i) === "!"; i++) {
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
            const [fd, pd] = [
              file[fdi],
              pattern[pdi]
            ];
            if (fd.toLowerCase() === pd.toLowerCase()) {
              pattern[pdi] = fd;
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
          for (let i2 = fileIndex; i2 < file.length - fileTailMatch; i2++) {
            const f = String(file[i2]);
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
        let i = bodySegments.length - 1;
        const fileLength = file.length - fileTailMatch;
        for (const b of bodySegments) {
          b[1] = fileLength - (nonGsPartsSums[i--] + b[0].length);
        }
        return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
      }
      // return false for "nope, not matching"
      // return null for "not matching, cannot keep trying"
      #matchGlobStarBodySections(file, bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
        const bs = bodySegments[bodyIndex];
        if (!bs) {
          for (let i = fileIndex; i < file.length; i++) {
            sawTail = true;
            const f = file[i];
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
        let fl;
        for (fi = fileIndex, pi = patternIndex, fl = file.length, pl = pattern.length; fi < fl && pi < pl; fi++, pi++) {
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
        if (fi === fl && pi === pl) {
          return true;
        } else if (fi === fl) {
          return partial;
        } else if (pi === pl) {
          return fi === fl - 1 && file[fi] === "";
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
        const set = this.set;
        if (!set.length) {
          this.regexp = false;
          return this.regexp;
        }
        const options = this.options;
        const twoStar = options.noglobstar ? star2 : options.dot ? twoStarDot : twoStarNoDot;
        const flags = new Set(options.nocase ? ["i"] : []);
        let re = set.map((pattern) => {
          const pp = pattern.map((p) => {
            if (p instanceof RegExp) {
              for (const f of p.flags.split(""))
                flags.add(f);
            }
            return typeof p === "string" ? regExpEscape2(p) : p === GLOBSTAR ? GLOBSTAR : p._src;
          });
          pp.forEach((p, i) => {
            const next = pp[i + 1];
            const prev = pp[i - 1];
            if (p !== GLOBSTAR || prev === GLOBSTAR) {
              return;
            }
            if (prev === void 0) {
              if (next !== void 0 && next !== GLOBSTAR) {
                pp[i + 1] = "(?:\\/|" + twoStar + "\\/)?" + next;
              } else {
                pp[i] = twoStar;
              }
            } else if (next === void 0) {
              pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + ")?";
            } else if (next !== GLOBSTAR) {
              pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + "\\/)" + next;
              pp[i + 1] = GLOBSTAR;
            }
          });
          const filtered = pp.filter((p) => p !== GLOBSTAR);
          if (this.partial && filtered.length >= 1) {
            const prefixes = [];
            for (let i = 1; i <= filtered.length; i++) {
              prefixes.push(filtered.slice(0, i).join("/"));
            }
            return "(?:" + prefixes.join("|") + ")";
          }
          return filtered.join("/");
        }).join("|");
        const [open4, close] = set.length > 1 ? ["(?:", ")"] : ["", ""];
        re = "^" + open4 + re + close + "$";
        if (this.partial) {
          re = "^(?:\\/|" + open4 + re.slice(1, -1) + close + ")$";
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
        const set = this.set;
        this.debug(this.pattern, "set", set);
        let filename = ff[ff.length - 1];
        if (!filename) {
          for (let i = ff.length - 2; !filename && i >= 0; i--) {
            filename = ff[i];
          }
        }
        for (const pattern of set) {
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
          for (let i = 0; i < itemPath.length; i++) {
            let segment = itemPath[i];
            (0, import_assert2.default)(segment, `Parameter 'itemPath' must not contain any empty segments`);
            segment = normalizeSeparators(itemPath[i]);
            if (i === 0 && hasRoot(segment)) {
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
        for (let i = 1; i < this.segments.length; i++) {
          if (skipSlash) {
            skipSlash = false;
          } else {
            result += path7.sep;
          }
          result += this.segments[i];
        }
        return result;
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-pattern.js
var os3, path8, import_assert3, IS_WINDOWS4, Pattern;
var init_internal_pattern = __esm({
  "node_modules/@actions/glob/lib/internal-pattern.js"() {
    os3 = __toESM(require("os"), 1);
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
        const searchSegments = this.segments.map((x) => _Pattern.getLiteral(x)).filter((x) => !foundGlob && !(foundGlob = x === ""));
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
        const literalSegments = new Path(pattern).segments.map((x) => _Pattern.getLiteral(x));
        (0, import_assert3.default)(literalSegments.every((x, i) => (x !== "." || i === 0) && x !== ".."), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
        (0, import_assert3.default)(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
        pattern = normalizeSeparators(pattern);
        if (pattern === "." || pattern.startsWith(`.${path8.sep}`)) {
          pattern = _Pattern.globEscape(process.cwd()) + pattern.substr(1);
        } else if (pattern === "~" || pattern.startsWith(`~${path8.sep}`)) {
          homedir4 = homedir4 || os3.homedir();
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
        let literal3 = "";
        for (let i = 0; i < segment.length; i++) {
          const c = segment[i];
          if (c === "\\" && !IS_WINDOWS4 && i + 1 < segment.length) {
            literal3 += segment[++i];
            continue;
          } else if (c === "*" || c === "?") {
            return "";
          } else if (c === "[" && i + 1 < segment.length) {
            let set = "";
            let closed = -1;
            for (let i2 = i + 1; i2 < segment.length; i2++) {
              const c2 = segment[i2];
              if (c2 === "\\" && !IS_WINDOWS4 && i2 + 1 < segment.length) {
                set += segment[++i2];
                continue;
              } else if (c2 === "]") {
                closed = i2;
                break;
              } else {
                set += c2;
              }
            }
            if (closed >= 0) {
              if (set.length > 1) {
                return "";
              }
              if (set) {
                literal3 += set;
                i = closed;
                continue;
              }
            }
          }
          literal3 += c;
        }
        return literal3;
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
      constructor(path38, level) {
        this.path = path38;
        this.level = level;
      }
    };
  }
});

// node_modules/@actions/glob/lib/internal-globber.js
var fs, path9, __awaiter2, __asyncValues, __await, __asyncGenerator, IS_WINDOWS5, DefaultGlobber;
var init_internal_globber = __esm({
  "node_modules/@actions/glob/lib/internal-globber.js"() {
    init_core();
    fs = __toESM(require("fs"), 1);
    init_internal_glob_options_helper();
    path9 = __toESM(require("path"), 1);
    init_internal_pattern_helper();
    init_internal_match_kind();
    init_internal_pattern();
    init_internal_search_state();
    __awaiter2 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve) {
          resolve(value);
        });
      }
      return new (P || (P = Promise))(function(resolve, reject) {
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
          result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    __asyncValues = function(o) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var m = o[Symbol.asyncIterator], i;
      return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i = {}, verb("next"), verb("throw"), verb("return"), i[Symbol.asyncIterator] = function() {
        return this;
      }, i);
      function verb(n) {
        i[n] = o[n] && function(v) {
          return new Promise(function(resolve, reject) {
            v = o[n](v), settle(resolve, reject, v.done, v.value);
          });
        };
      }
      function settle(resolve, reject, d, v) {
        Promise.resolve(v).then(function(v2) {
          resolve({ value: v2, done: d });
        }, reject);
      }
    };
    __await = function(v) {
      return this instanceof __await ? (this.v = v, this) : new __await(v);
    };
    __asyncGenerator = function(thisArg, _arguments, generator) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var g = generator.apply(thisArg, _arguments || []), i, q = [];
      return i = Object.create((typeof AsyncIterator === "function" ? AsyncIterator : Object).prototype), verb("next"), verb("throw"), verb("return", awaitReturn), i[Symbol.asyncIterator] = function() {
        return this;
      }, i;
      function awaitReturn(f) {
        return function(v) {
          return Promise.resolve(v).then(f, reject);
        };
      }
      function verb(n, f) {
        if (g[n]) {
          i[n] = function(v) {
            return new Promise(function(a, b) {
              q.push([n, v, a, b]) > 1 || resume(n, v);
            });
          };
          if (f) i[n] = f(i[n]);
        }
      }
      function resume(n, v) {
        try {
          step(g[n](v));
        } catch (e) {
          settle(q[0][3], e);
        }
      }
      function step(r) {
        r.value instanceof __await ? Promise.resolve(r.value.v).then(fulfill, reject) : settle(q[0][2], r);
      }
      function fulfill(value) {
        resume("next", value);
      }
      function reject(value) {
        resume("throw", value);
      }
      function settle(f, v) {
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
          var _a2, e_1, _b, _c;
          const result = [];
          try {
            for (var _d = true, _e = __asyncValues(this.globGenerator()), _f; _f = yield _e.next(), _a2 = _f.done, !_a2; _d = true) {
              _c = _f.value;
              _d = false;
              const itemPath = _c;
              result.push(itemPath);
            }
          } catch (e_1_1) {
            e_1 = { error: e_1_1 };
          } finally {
            try {
              if (!_d && !_a2 && (_b = _e.return)) yield _b.call(_e);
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
              yield __await(fs.promises.lstat(searchPath));
            } catch (err) {
              if (err.code === "ENOENT") {
                continue;
              }
              throw err;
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
              const childItems = (yield __await(fs.promises.readdir(item.path))).map((x) => new SearchState(path9.join(item.path, x), childLevel));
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
          const lines = patterns.split("\n").map((x) => x.trim());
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
              stats = yield fs.promises.stat(item.path);
            } catch (err) {
              if (err.code === "ENOENT") {
                if (options.omitBrokenSymbolicLinks) {
                  debug2(`Broken symlink '${item.path}'`);
                  return void 0;
                }
                throw new Error(`No information found for the path '${item.path}'. This may indicate a broken symbolic link.`);
              }
              throw err;
            }
          } else {
            stats = yield fs.promises.lstat(item.path);
          }
          if (stats.isDirectory() && options.followSymbolicLinks) {
            const realPath = yield fs.promises.realpath(item.path);
            while (traversalChain.length >= item.level) {
              traversalChain.pop();
            }
            if (traversalChain.some((x) => x === realPath)) {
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
    var _a2, e_1, _b, _c;
    var _d;
    const writeDelegate = verbose ? info2 : debug2;
    let hasMatch = false;
    const githubWorkspace = currentWorkspace ? currentWorkspace : (_d = process.env["GITHUB_WORKSPACE"]) !== null && _d !== void 0 ? _d : process.cwd();
    const result = crypto.createHash("sha256");
    let count2 = 0;
    try {
      for (var _e = true, _f = __asyncValues2(globber.globGenerator()), _g; _g = yield _f.next(), _a2 = _g.done, !_a2; _e = true) {
        _c = _g.value;
        _e = false;
        const file = _c;
        writeDelegate(file);
        if (!file.startsWith(`${githubWorkspace}${path10.sep}`)) {
          writeDelegate(`Ignore '${file}' since it is not under GITHUB_WORKSPACE.`);
          continue;
        }
        if (fs2.statSync(file).isDirectory()) {
          writeDelegate(`Skip directory '${file}'.`);
          continue;
        }
        const hash = crypto.createHash("sha256");
        const pipeline2 = util.promisify(stream.pipeline);
        yield pipeline2(fs2.createReadStream(file), hash);
        result.write(hash.digest());
        count2++;
        if (!hasMatch) {
          hasMatch = true;
        }
      }
    } catch (e_1_1) {
      e_1 = { error: e_1_1 };
    } finally {
      try {
        if (!_e && !_a2 && (_b = _f.return)) yield _b.call(_f);
      } finally {
        if (e_1) throw e_1.error;
      }
    }
    result.end();
    if (hasMatch) {
      writeDelegate(`Found ${count2} files to hash.`);
      return result.digest("hex");
    } else {
      writeDelegate(`No matches found for glob`);
      return "";
    }
  });
}
var crypto, fs2, stream, util, path10, __awaiter3, __asyncValues2;
var init_internal_hash_files = __esm({
  "node_modules/@actions/glob/lib/internal-hash-files.js"() {
    crypto = __toESM(require("crypto"), 1);
    init_core();
    fs2 = __toESM(require("fs"), 1);
    stream = __toESM(require("stream"), 1);
    util = __toESM(require("util"), 1);
    path10 = __toESM(require("path"), 1);
    __awaiter3 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve) {
          resolve(value);
        });
      }
      return new (P || (P = Promise))(function(resolve, reject) {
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
          result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    __asyncValues2 = function(o) {
      if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
      var m = o[Symbol.asyncIterator], i;
      return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i = {}, verb("next"), verb("throw"), verb("return"), i[Symbol.asyncIterator] = function() {
        return this;
      }, i);
      function verb(n) {
        i[n] = o[n] && function(v) {
          return new Promise(function(resolve, reject) {
            v = o[n](v), settle(resolve, reject, v.done, v.value);
          });
        };
      }
      function settle(resolve, reject, d, v) {
        Promise.resolve(v).then(function(v2) {
          resolve({ value: v2, done: d });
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
        return value instanceof P ? value : new P(function(resolve) {
          resolve(value);
        });
      }
      return new (P || (P = Promise))(function(resolve, reject) {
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
          result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
  }
});

// src/shared/glob.ts
function anchor(base, pattern) {
  if (pattern.startsWith("!")) return `!${anchor(base, pattern.slice(1))}`;
  if (import_node_path5.default.isAbsolute(pattern)) return pattern;
  const [, dots = "", rest = ""] = /^((?:\.\.?[\\/])*)(.*)$/s.exec(pattern) ?? [];
  const literal3 = import_node_path5.default.resolve(base, dots).replaceAll(import_node_path5.default.sep, "/");
  return `${literal3.replace(/\\/g, "\\\\").replace(/[*?[]/g, "[$&]")}/${rest}`;
}
async function glob(base, patterns, options = {}) {
  const { create: create2 } = await Promise.resolve().then(() => (init_glob(), glob_exports));
  const globber = await create2(patterns.map((pattern) => anchor(base, pattern)).join("\n"), {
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
  const text2 = encoding === "utf-16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf-16le") : bytes.toString(encoding);
  const bom = text2.startsWith("\uFEFF");
  return { text: bom ? text2.slice(1) : text2, encoding, bom };
}
var import_node_buffer;
var init_text = __esm({
  "src/shared/formats/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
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
        var _a2;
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
        (_a2 = this.readyHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this);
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
        var _a2;
        let msg = (_a2 = this.fileName) !== null && _a2 !== void 0 ? _a2 : "";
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
        const err = this.makeError(message);
        const handler = this.errorHandler;
        if (handler === void 0) {
          throw err;
        } else {
          handler(err);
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
        const { chunk, i } = this;
        this.prevI = i;
        this.i = i + 1;
        if (i >= chunk.length) {
          return EOC;
        }
        const code = chunk.charCodeAt(i);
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
              if (chunk.charCodeAt(i + 1) === NL) {
                this.i = i + 2;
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
        const final = 65536 + (code - 55296) * 1024 + (chunk.charCodeAt(i + 1) - 56320);
        this.i = i + 2;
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
        const { chunk, i } = this;
        this.prevI = i;
        this.i = i + 1;
        if (i >= chunk.length) {
          return EOC;
        }
        const code = chunk.charCodeAt(i);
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
              const next = chunk.charCodeAt(i + 1);
              if (next === NL || next === NEL) {
                this.i = i + 2;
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
        const final = 65536 + (code - 55296) * 1024 + (chunk.charCodeAt(i + 1) - 56320);
        this.i = i + 2;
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
        var _a2;
        const c = this.captureTo(DOCTYPE_TERMINATOR);
        switch (c) {
          case GREATER: {
            (_a2 = this.doctypeHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, this.text);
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
        var _a2;
        const c = this.getCodeNorm();
        if (c === MINUS) {
          this.state = S_COMMENT_ENDED;
          (_a2 = this.commentHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, this.text);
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
        var _a2;
        const c = this.getCodeNorm();
        switch (c) {
          case GREATER: {
            (_a2 = this.cdataHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, this.text);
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
        var _a2;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          const { piTarget } = this;
          if (piTarget.toLowerCase() === "xml") {
            this.fail("the XML declaration must appear at the start of the document.");
          }
          (_a2 = this.piHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, {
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
        var _a2;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          if (this.piTarget !== "xml") {
            this.fail("processing instructions are not allowed before root.");
          } else if (this.name !== "version" && this.xmlDeclExpects.includes("version")) {
            this.fail("XML declaration must contain a version.");
          }
          (_a2 = this.xmldeclHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, this.xmlDecl);
          this.name = "";
          this.piTarget = this.text = "";
          this.state = S_TEXT;
        } else {
          this.fail("The character ? is disallowed anywhere in XML declarations.");
        }
        this.xmlDeclPossible = false;
      }
      sOpenTag() {
        var _a2;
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
        (_a2 = this.openTagStartHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, tag);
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
                  const { text: text2 } = this;
                  const slice2 = chunk.slice(start3, this.prevI);
                  if (text2.length !== 0) {
                    handler(text2 + slice2);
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
                  const { text: text2 } = this;
                  const slice2 = chunk.slice(start3, this.prevI);
                  if (text2.length !== 0) {
                    handler(text2 + slice2);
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
        var _a2;
        const { prefix, local } = this.qname(name3);
        const attr = { name: name3, prefix, local, value };
        this.attribList.push(attr);
        (_a2 = this.attributeHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, attr);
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
        var _a2;
        const attr = { name: name3, value };
        this.attribList.push(attr);
        (_a2 = this.attributeHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, attr);
      }
      /**
       * End parsing. This performs final well-formedness checks and resets the
       * parser to a clean state.
       *
       * @returns this
       */
      end() {
        var _a2, _b;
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
        const { text: text2 } = this;
        if (text2.length !== 0) {
          (_a2 = this.textHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, text2);
          this.text = "";
        }
        this._closed = true;
        (_b = this.endHandler) === null || _b === void 0 ? void 0 : _b.call(this);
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
        var _a2, _b;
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
        return (_b = (_a2 = this.opt).resolvePrefix) === null || _b === void 0 ? void 0 : _b.call(_a2, prefix);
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
        var _a2;
        const { attribList } = this;
        const tag = this.tag;
        {
          const { prefix, local } = this.qname(tag.name);
          tag.prefix = prefix;
          tag.local = local;
          const uri = tag.uri = (_a2 = this.resolve(prefix)) !== null && _a2 !== void 0 ? _a2 : "";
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
        var _a2;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = false;
        (_a2 = this.openTagHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, tag);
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
        var _a2, _b, _c;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = true;
        (_a2 = this.openTagHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, tag);
        (_b = this.closeTagHandler) === null || _b === void 0 ? void 0 : _b.call(this, tag);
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
  const text2 = decoded.encoding === "latin1" ? decoded.text.replace(/[^\r\n]+/g, asUtf8IfValid) : decoded.text;
  if (text2.includes("\0")) {
    throw new UsageError("The file holds binary data.", { file, remedy: "Save it as UTF-8 text." });
  }
  return text2.replace(/\r\n?/g, "\n");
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

// src/integrations/files/overwrite.ts
async function realFile(target) {
  const parent = import_node_path8.default.dirname(target);
  const real = await ifPresent((0, import_promises3.realpath)(target));
  return real ?? (parent === target ? target : import_node_path8.default.join(await realFile(parent), import_node_path8.default.basename(target)));
}
var import_promises3, import_node_path8;
var init_overwrite = __esm({
  "src/integrations/files/overwrite.ts"() {
    "use strict";
    import_promises3 = require("node:fs/promises");
    import_node_path8 = __toESM(require("node:path"), 1);
    init_errors();
    init_files();
  }
});

// src/shared/digest.ts
function digest(value, length = 16) {
  return (0, import_node_crypto2.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
async function hashFile(file, algorithm = "sha1") {
  const hash = (0, import_node_crypto2.createHash)(algorithm);
  for await (const chunk of chunksOf(file)) hash.update(chunk);
  return hash.digest("hex");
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
  return (0, import_node_fs4.readdirSync)("/proc").map(Number).filter((pid) => pid > 0);
}
function readOfProcess(pid, name3) {
  try {
    return (0, import_node_fs4.readFileSync)(`/proc/${pid}/${name3}`, "utf8");
  } catch {
    return "";
  }
}
var import_node_fs4;
var init_proc = __esm({
  "src/shared/proc.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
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
  return digest([orEmpty(() => (0, import_node_fs5.readFileSync)("/proc/sys/kernel/random/boot_id", "utf8")), pidNamespace()], 12);
}
function machineId() {
  return digest([orEmpty(() => (0, import_node_fs5.readFileSync)("/etc/machine-id", "utf8")), pidNamespace()], 12);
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
  const stat4 = readOfProcess(pid, "stat");
  const fields = stat4.slice(stat4.lastIndexOf(")") + 2).split(" ");
  return fields[STATE2] === "Z" ? void 0 : fields[START_TIME];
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
var import_node_child_process, import_node_fs5, STATE2, START_TIME, pidNamespace;
var init_process_id = __esm({
  "src/shared/process-id.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs5 = require("node:fs");
    init_digest();
    init_errors();
    init_proc();
    [STATE2, START_TIME] = [0, 19];
    pidNamespace = () => orEmpty(() => (0, import_node_fs5.readlinkSync)("/proc/self/ns/pid"));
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
  await (0, import_promises4.setTimeout)(ms, void 0, { signal }).catch(() => signal.throwIfAborted());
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
var import_promises4, POLL_INTERVAL;
var init_retry = __esm({
  "src/shared/retry.ts"() {
    "use strict";
    import_promises4 = require("node:timers/promises");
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

// src/engines/urls/address.ts
function slice({ text: text2, start: start3 }, from, to) {
  return { text: text2.slice(from, to), start: start3 + from };
}
function replace(span, text2) {
  return { start: span.start, end: span.start + span.text.length, text: text2 };
}
function insert(at, text2) {
  return { start: at, end: at, text: text2 };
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
function addressOf(host, port, addPort) {
  return {
    host: host.text.replace(/^\[|\]$/g, "") || "localhost",
    port: port && /^\d{1,5}$/.test(port.text) ? Number(port.text) : void 0,
    setHost: (name3) => [replace(host, bracketed(name3))],
    setPort: (number2) => [port ? replace(port, String(number2)) : addPort(number2)]
  };
}
function plainAddress(span, portMark = ":") {
  const match3 = /^(\[[^\]]*\]|[^:/\\]*)(?:\\[^:]*)?(?:[:/](.*))?$/ds.exec(span.text);
  const end = span.start + span.text.length;
  return addressOf(group(span, match3, 1) ?? span, group(span, match3, 2), (port) => insert(end, `${portMark}${port}`));
}
function describedAddress(span) {
  const match3 = /[(,]\s*host\s*=\s*([^\s(),]*)\s*([),])/di.exec(span.text);
  const host = group(span, match3, 1);
  if (!match3 || !host) return void 0;
  const port = group(span, /[(,]\s*port\s*=\s*([^\s(),]*)/di.exec(span.text), 1);
  const afterHost = span.start + match3.index + match3[0].length;
  const listed = !/^\s*\(?\s*address/i.test(span.text);
  const address = addressOf(
    host,
    port,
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

// src/shared/async.ts
function timeLimit(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error("the time is up")), ms).unref();
  return controller.signal;
}
function unlessAborted(signal, work) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
var init_async = __esm({
  "src/shared/async.ts"() {
    "use strict";
  }
});

// src/profiles/connection-keys.ts
function readConnection(properties) {
  const connection = {};
  for (const part of PARTS) {
    const value = KEYS[part].map((key) => properties[key]).find((found) => found !== void 0);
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
    for (const key of [first2, ...others.filter((other) => other in properties)]) result[key] = value;
  }
  return result;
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

// src/shared/assets.ts
function distFile(name3) {
  const dist = urlOfBundle.endsWith(".ts") ? "../../dist/" : "./";
  return (0, import_node_url.fileURLToPath)(new URL(dist + name3, urlOfBundle));
}
var import_node_url, JVM_HELPER;
var init_assets = __esm({
  "src/shared/assets.ts"() {
    "use strict";
    import_node_url = require("node:url");
    JVM_HELPER = distFile("db-matrix.jar");
  }
});

// src/shared/words.ts
var init_words = __esm({
  "src/shared/words.ts"() {
    "use strict";
  }
});

// src/shared/java.ts
function findJava(env) {
  return env.JAVA_HOME && findCommand("java", { PATH: import_node_path11.default.join(env.JAVA_HOME, "bin") }) || findCommand("java", env);
}
var import_node_path11;
var init_java = __esm({
  "src/shared/java.ts"() {
    "use strict";
    import_node_path11 = __toESM(require("node:path"), 1);
    init_files();
    init_tools();
    init_words();
  }
});

// node_modules/isexe/windows.js
var require_windows = __commonJS({
  "node_modules/isexe/windows.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs3 = require("fs");
    function checkPathExt(path38, options) {
      var pathext = options.pathExt !== void 0 ? options.pathExt : process.env.PATHEXT;
      if (!pathext) {
        return true;
      }
      pathext = pathext.split(";");
      if (pathext.indexOf("") !== -1) {
        return true;
      }
      for (var i = 0; i < pathext.length; i++) {
        var p = pathext[i].toLowerCase();
        if (p && path38.substr(-p.length).toLowerCase() === p) {
          return true;
        }
      }
      return false;
    }
    function checkStat(stat4, path38, options) {
      if (!stat4.isSymbolicLink() && !stat4.isFile()) {
        return false;
      }
      return checkPathExt(path38, options);
    }
    function isexe(path38, options, cb) {
      fs3.stat(path38, function(er, stat4) {
        cb(er, er ? false : checkStat(stat4, path38, options));
      });
    }
    function sync(path38, options) {
      return checkStat(fs3.statSync(path38), path38, options);
    }
  }
});

// node_modules/isexe/mode.js
var require_mode = __commonJS({
  "node_modules/isexe/mode.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs3 = require("fs");
    function isexe(path38, options, cb) {
      fs3.stat(path38, function(er, stat4) {
        cb(er, er ? false : checkStat(stat4, options));
      });
    }
    function sync(path38, options) {
      return checkStat(fs3.statSync(path38), options);
    }
    function checkStat(stat4, options) {
      return stat4.isFile() && checkMode(stat4, options);
    }
    function checkMode(stat4, options) {
      var mod = stat4.mode;
      var uid = stat4.uid;
      var gid = stat4.gid;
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
    var fs3 = require("fs");
    var core;
    if (process.platform === "win32" || global.TESTING_WINDOWS) {
      core = require_windows();
    } else {
      core = require_mode();
    }
    module2.exports = isexe;
    isexe.sync = sync;
    function isexe(path38, options, cb) {
      if (typeof options === "function") {
        cb = options;
        options = {};
      }
      if (!cb) {
        if (typeof Promise !== "function") {
          throw new TypeError("callback not provided");
        }
        return new Promise(function(resolve, reject) {
          isexe(path38, options || {}, function(er, is) {
            if (er) {
              reject(er);
            } else {
              resolve(is);
            }
          });
        });
      }
      core(path38, options || {}, function(er, is) {
        if (er) {
          if (er.code === "EACCES" || options && options.ignoreErrors) {
            er = null;
            is = false;
          }
        }
        cb(er, is);
      });
    }
    function sync(path38, options) {
      try {
        return core.sync(path38, options || {});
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
    var path38 = require("path");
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
      const step = (i) => new Promise((resolve, reject) => {
        if (i === pathEnv.length)
          return opt.all && found.length ? resolve(found) : reject(getNotFoundError(cmd));
        const ppRaw = pathEnv[i];
        const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
        const pCmd = path38.join(pathPart, cmd);
        const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
        resolve(subStep(p, i, 0));
      });
      const subStep = (p, i, ii) => new Promise((resolve, reject) => {
        if (ii === pathExt.length)
          return resolve(step(i + 1));
        const ext2 = pathExt[ii];
        isexe(p + ext2, { pathExt: pathExtExe }, (er, is) => {
          if (!er && is) {
            if (opt.all)
              found.push(p + ext2);
            else
              return resolve(p + ext2);
          }
          return resolve(subStep(p, i, ii + 1));
        });
      });
      return cb ? step(0).then((res) => cb(null, res), cb) : step(0);
    };
    var whichSync = (cmd, opt) => {
      opt = opt || {};
      const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
      const found = [];
      for (let i = 0; i < pathEnv.length; i++) {
        const ppRaw = pathEnv[i];
        const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
        const pCmd = path38.join(pathPart, cmd);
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
      return Object.keys(environment).reverse().find((key) => key.toUpperCase() === "PATH") || "Path";
    };
    module2.exports = pathKey;
    module2.exports.default = pathKey;
  }
});

// node_modules/cross-spawn/lib/util/resolveCommand.js
var require_resolveCommand = __commonJS({
  "node_modules/cross-spawn/lib/util/resolveCommand.js"(exports2, module2) {
    "use strict";
    var path38 = require("path");
    var which = require_which();
    var getPathKey = require_path_key();
    function getPathExt(env) {
      const key = Object.keys(env).find((name3) => name3.toUpperCase() === "PATHEXT");
      return key ? env[key] : void 0;
    }
    function resolveCommandAttempt(parsed, withoutPathExt) {
      const env = parsed.options.env || process.env;
      const cwd = process.cwd();
      const hasCustomCwd = parsed.options.cwd != null;
      const shouldSwitchCwd = hasCustomCwd && process.chdir !== void 0 && !process.chdir.disabled;
      if (shouldSwitchCwd) {
        try {
          process.chdir(parsed.options.cwd);
        } catch (err) {
        }
      }
      let resolved;
      try {
        resolved = which.sync(parsed.command, {
          path: env[getPathKey({ env })],
          pathExt: withoutPathExt ? path38.delimiter : getPathExt(env)
        });
      } catch (e) {
      } finally {
        if (shouldSwitchCwd) {
          process.chdir(cwd);
        }
      }
      if (resolved) {
        resolved = path38.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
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
    module2.exports = (string2 = "") => {
      const match3 = string2.match(shebangRegex);
      if (!match3) {
        return null;
      }
      const [path38, argument] = match3[0].replace(/#! ?/, "").split(" ");
      const binary = path38.split("/").pop();
      if (binary === "env") {
        return argument;
      }
      return argument ? `${binary} ${argument}` : binary;
    };
  }
});

// node_modules/cross-spawn/lib/util/readShebang.js
var require_readShebang = __commonJS({
  "node_modules/cross-spawn/lib/util/readShebang.js"(exports2, module2) {
    "use strict";
    var fs3 = require("fs");
    var shebangCommand = require_shebang_command();
    function readShebang(command) {
      const size = 150;
      const buffer = Buffer.alloc(size);
      let fd;
      try {
        fd = fs3.openSync(command, "r");
        fs3.readSync(fd, buffer, 0, size, 0);
      } catch (e) {
      } finally {
        if (fd !== void 0) {
          try {
            fs3.closeSync(fd);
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
var require_parse = __commonJS({
  "node_modules/cross-spawn/lib/parse.js"(exports2, module2) {
    "use strict";
    var path38 = require("path");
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
        parsed.command = path38.normalize(parsed.command);
        if (isBatchFile(parsed, commandFile)) {
          parsed.command = escape2.batchCommand(commandFile ? path38.normalize(commandFile) : parsed.command);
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
    function parse2(command, args, options) {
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
    module2.exports = parse2;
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
    function hookChildProcess(cp2, parsed) {
      if (!isWin) {
        return;
      }
      const originalEmit = cp2.emit;
      cp2.emit = function(name3, arg1) {
        if (name3 === "exit") {
          const err = verifyENOENT(arg1, parsed);
          if (err) {
            return originalEmit.call(cp2, "error", err);
          }
        }
        return originalEmit.apply(cp2, arguments);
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
    var cp2 = require("child_process");
    var parse2 = require_parse();
    var enoent = require_enoent();
    function spawn2(command, args, options) {
      const parsed = parse2(command, args, options);
      const spawned = cp2.spawn(parsed.command, parsed.args, parsed.options);
      enoent.hookChildProcess(spawned, parsed);
      return spawned;
    }
    function spawnSync2(command, args, options) {
      const parsed = parse2(command, args, options);
      const result = cp2.spawnSync(parsed.command, parsed.args, parsed.options);
      result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
      return result;
    }
    module2.exports = spawn2;
    module2.exports.spawn = spawn2;
    module2.exports.sync = spawnSync2;
    module2.exports._parse = parse2;
    module2.exports._enoent = enoent;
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
  return new Promise((resolve, reject) => {
    const end = (code, signal) => resolve(code ?? 128 + (signal ? import_node_os3.constants.signals[signal] : 0));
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
  const step = { kind: "process", program: import_node_path12.default.basename(program), marker: (0, import_node_crypto4.randomUUID)(), finishFirst };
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
var import_node_crypto4, import_node_os3, import_node_path12, import_cross_spawn, GRACE_AFTER_CTRL_C, DRAIN;
var init_process = __esm({
  "src/shared/process.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    import_node_os3 = require("node:os");
    import_node_path12 = __toESM(require("node:path"), 1);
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

// node_modules/fastest-levenshtein/esm/mod.js
var peq;
var init_mod = __esm({
  "node_modules/fastest-levenshtein/esm/mod.js"() {
    peq = new Uint32Array(65536);
  }
});

// src/shared/suggest.ts
var init_suggest = __esm({
  "src/shared/suggest.ts"() {
    "use strict";
    init_mod();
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

// src/artifacts/coordinates.ts
var init_coordinates = __esm({
  "src/artifacts/coordinates.ts"() {
    "use strict";
    init_errors();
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
    exports2.basename = (path38, { windows } = {}) => {
      const segs = path38.split(windows ? /[\\/]/ : "/");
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
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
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
          if (i >= start3) {
            parts.push(value2);
            prevIndex = i;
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
var require_parse2 = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports2, module2) {
    "use strict";
    var constants5 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants5;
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
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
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
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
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
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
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
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants5.DEFAULT_MAX_EXTGLOB_RECURSION;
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
        const literal3 = normalizeSimpleBranch(branch);
        if (literal3 && literal3.length === 1) {
          safeChars.push(literal3);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture2 = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants5.globChars(opts.windows);
      const EXTGLOB_CHARS = constants5.extglobChars(PLATFORM_CHARS);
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
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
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
        const literal3 = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open4 = tokens[token.tokensIndex];
          open4.type = "text";
          open4.value = literal3;
          open4.output = safeOutput || utils.escapeRegex(literal3);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open4.output;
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
            const expression = parse2(rest, { ...options, fastpaths: false }).output;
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
          const open4 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open4);
          push(open4);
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
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range2.unshift(arr[i].value);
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
    parse2.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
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
      } = constants5.globChars(opts.windows);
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
      const create2 = (str) => {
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
            const source2 = create2(match3[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match3[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create2(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module2.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan = require_scan();
    var parse2 = require_parse2();
    var utils = require_utils();
    var constants5 = require_constants();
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
      const regex = isState ? picomatch2.compileRe(glob2, options) : picomatch2.makeRe(glob2, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher2 = (input, returnObject = false) => {
        const { isMatch, match: match3, output } = picomatch2.test(input, regex, options, { glob: glob2, posix });
        const result = { glob: glob2, state, regex, posix, input, output, match: match3, isMatch };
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
    picomatch2.test = (input, regex, options, { glob: glob2, posix } = {}) => {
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
          match3 = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match3 = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match3), match: match3, output };
    };
    picomatch2.matchBase = (input, glob2, options, posix = options && options.windows) => {
      const regex = glob2 instanceof RegExp ? glob2 : picomatch2.makeRe(glob2, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse2(pattern, { ...options, fastpaths: false });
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
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse2.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse2(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants5;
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

// src/shared/formats/escape-xml.ts
function escapeXml(text2) {
  return text2.replace(/[&<>"']|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}
var NAMED;
var init_escape_xml = __esm({
  "src/shared/formats/escape-xml.ts"() {
    "use strict";
    NAMED = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
  }
});

// src/shared/formats/properties.ts
function escapePropertyValue(value) {
  return value.replace(
    /^[ =:]|\\|[^ -~]/g,
    (character) => " =:\\".includes(character) ? `\\${character}` : ESCAPED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
var ESCAPED;
var init_properties = __esm({
  "src/shared/formats/properties.ts"() {
    "use strict";
    init_errors();
    ESCAPED = { "	": "\\t", "\n": "\\n", "\r": "\\r", "\f": "\\f" };
  }
});

// src/integrations/build-tools.ts
var init_build_tools = __esm({
  "src/integrations/build-tools.ts"() {
    "use strict";
    init_files();
    init_java();
    init_tools();
    init_words();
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
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first2) {
              first2 = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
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

// node_modules/@actions/core/lib/core.js
var os2 = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/summary.js
var import_os = require("os");
var import_fs = require("fs");
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve) {
      resolve(value);
    });
  }
  return new (P || (P = Promise))(function(resolve, reject) {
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
      result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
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
      } catch (_a2) {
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
    const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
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
  addRaw(text2, addEOL = false) {
    this._buffer += text2;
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
  addHeading(text2, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text2);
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
  addQuote(text2, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text2, attrs);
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
  addLink(text2, href) {
    const element = this.wrap("a", text2, { href });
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
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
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
  process.stdout.write(message + os2.EOL);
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
function wrongValue(name3, text2, expected) {
  return new UsageError(`${name3}: "${text2}" is not ${expected}.`, { remedy: "Correct the value." });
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
    const items = this.#uses(name3).flatMap((text2) => text2.split(/[\r\n]|,(?![^{}]*\})/));
    return items.map((item) => item.trim()).filter(Boolean);
  }
  oneOf(name3, choices) {
    const text2 = this.value(name3) ?? "";
    const choice = choices.find((each) => each === text2.toLowerCase());
    if (!choice) throw wrongValue(name3, text2, choices.join(" or "));
    return choice;
  }
  boolean(name3) {
    return this.oneOf(name3, ["true", "false"]) === "true";
  }
  positive(name3, most) {
    const text2 = this.value(name3);
    if (!text2) return void 0;
    if (Number(text2) > 0 && Number(text2) <= most) return Number(text2);
    throw wrongValue(name3, text2, `a number above 0, up to ${most}`);
  }
  /** The `key=value` lines, without empty ones and comments. */
  pairs(name3) {
    const pairs = [];
    const lines = this.#uses(name3).flatMap((text2) => text2.split(/\r\n|[\r\n]/));
    for (const [index, line] of lines.entries()) {
      if (/^\s*(#|$)/.test(line)) continue;
      const [, key, value = ""] = /^\s*([^=\s][^=]*?)\s*=\s*(.*)$/s.exec(line) ?? [];
      const remedy = "Write one key=value on each line.";
      if (!key) throw new UsageError(`${name3}: line ${index + 1} has no "=" after a name.`, { remedy });
      pairs.push([key, value]);
    }
    return pairs;
  }
};

// src/io/messages.ts
var import_node_util = require("node:util");
init_files();
function printable(text2) {
  return (0, import_node_util.stripVTControlCharacters)(text2).replace(/\r\n?/g, "\n").replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "\uFFFD").replace(/^(\s*)::/gm, "$1: :").replaceAll("##[", "## [");
}
function describeProblem({ file, line, message, remedy }, root) {
  const place = file ? `${displayPath(root, file)}${line ? `:${line}` : ""}: ` : "";
  return `${place}${message}${remedy ? `
  ${remedy}` : ""}`;
}

// src/io/settings.ts
var import_node_path3 = __toESM(require("node:path"), 1);
init_errors();

// src/shared/proof.ts
var PROOFS = ["auto", "strict", "off"];
var USES = ["used", "mixed", "unused", "unknown"];
function failsProof(use, proof, ranTests) {
  if (proof === "strict") return use !== "used";
  return proof === "auto" && use === "unused" && ranTests;
}
function isDoubtful(use) {
  return use === "unused" || use === "mixed";
}

// src/io/settings.ts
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
function readTestInputs(inputs) {
  return {
    reports: inputs.list("reports"),
    proof: inputs.oneOf("proof", PROOFS),
    testTimeout: inputs.positive("test-timeout", SECONDS_IN_A_WEEK)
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
  const clean2 = (text2) => printable(hideSecrets(text2, secrets));
  const log = {
    debug: (message) => debug(clean2(message)),
    info: (message) => info(clean2(message)),
    warn: (message, details) => log.problem({ severity: "warning", message, ...details }),
    problem: (problem) => (problem.severity === "error" ? error : warning)(
      clean2(describeProblem(problem, root)),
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
function secretVariables({ inputs, log }) {
  const pairs = inputs.pairs("env").map(([name3, value]) => [name3.replace(/^export\s+/, ""), value]);
  for (const [, value] of pairs) log.mask(value);
  if (pairs.every(([name3]) => /^[A-Za-z_]\w*$/.test(name3))) return Object.fromEntries(pairs);
  throw new UsageError('env: a name holds other characters than letters, digits and "_".', {
    remedy: "Write one KEY=value on each line."
  });
}

// src/actions/run.ts
var import_node_path31 = __toESM(require("node:path"), 1);

// src/io/repeat.ts
function shellWord(text2) {
  return /^[\w@%+=:,./-]+$/.test(text2) ? text2 : `'${text2.replaceAll("'", "'\\''")}'`;
}
var SENSITIVE = /pass|secret|token|key$|url$/i;
function valuesOf(name3, inputs) {
  const kind = specOf(name3)?.kind;
  if (kind === "list") return [inputs.list(name3).join(",")];
  if (kind !== "lines") return [inputs.value(name3) ?? ""];
  const isHidden = (key) => name3 === "properties" && SENSITIVE.test(key);
  return inputs.pairs(name3).map(([key, value]) => `${key}=${isHidden(key) ? "\u2026" : value}`);
}
function repeatFlags(inputs, ...actions) {
  const flags = [];
  for (const name3 of inputsOf(...actions).filter((each) => !specOf(each)?.notRepeated)) {
    const values = valuesOf(name3, inputs).filter((value) => value !== "" && value !== specOf(name3)?.fallback);
    for (const value of values) flags.push(`--${name3}`, value);
  }
  return flags;
}
function joinFlags(earlier, later) {
  const flagAt = (index) => earlier[index - index % 2] ?? "";
  return [...earlier.filter((_, index) => !later.includes(flagAt(index))), ...later];
}
function repeatLine(profile, flags, command) {
  return ["db-matrix", "run", "--only", profile, ...flags, "--", ...command].map(shellWord).join(" ");
}

// src/profiles/rules.ts
var RESERVED = /^(all$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;
function isSafeName(name3) {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name3) && !name3.endsWith(".") && !RESERVED.test(name3);
}

// src/report/report.ts
var import_node_path7 = __toESM(require("node:path"), 1);
init_files();

// src/report/evidence.ts
init_files();
init_glob2();

// src/report/formats/detect.ts
var import_node_fs2 = require("node:fs");
init_text();
var FORMATS = ["junit", "trx", "nunit", "xunit", "testng", "testng-by-class", "testng-by-test"];
var HEAD_SIZE = 16 * 1024;
var PROLOG = /^(?:\s|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE[^>[]*(?:\[[\s\S]*?\])?\s*>)*/;
var ROOTS = [
  ["junit", /^<testsuites?(?![\w:.-])/],
  ["trx", /^<TestRun\s/],
  ["nunit", /^<test-(run|results|suite)\s[^>]*\b(total|result|success)=/],
  ["xunit", /^(<assemblies[^>]*>\s*)?<assembly\s[^>]*\b(test-framework|run-date|total)=/],
  ["testng", /^<testng-results[\s>]/]
];
function headOf(file) {
  let descriptor2;
  try {
    descriptor2 = (0, import_node_fs2.openSync)(file, import_node_fs2.constants.O_RDONLY | import_node_fs2.constants.O_NONBLOCK);
    const head = Buffer.allocUnsafe(HEAD_SIZE);
    return decodeText(head.subarray(0, (0, import_node_fs2.readSync)(descriptor2, head))).text;
  } catch {
    return "";
  } finally {
    if (descriptor2 !== void 0) (0, import_node_fs2.closeSync)(descriptor2);
  }
}
function junitDialect(head) {
  const [, reporter] = /<!-- Generated by org\.testng\.reporters\.(JUnit\w+) -->/.exec(head) ?? [];
  if (!reporter) return "junit";
  return reporter === "JUnitXMLReporter" ? "testng-by-test" : "testng-by-class";
}
function detectFormat(file) {
  const head = headOf(file);
  const fromRoot = head.replace(PROLOG, "");
  const [format] = ROOTS.find(([, root]) => root.test(fromRoot)) ?? [];
  if (format) return format === "junit" ? junitDialect(head) : format;
  const hasLongProlog = fromRoot.startsWith("<!") && head.length > HEAD_SIZE / 4;
  return /^<[\w:.-]+[\s/>]/.test(fromRoot) || hasLongProlog ? "other-xml" : "no-xml";
}
function isFormat(kind) {
  return FORMATS.some((format) => format === kind);
}

// src/report/formats/read.ts
init_errors();

// src/report/xml-stream.ts
var import_saxes = __toESM(require_saxes(), 1);
init_files();
init_read_text();
init_text();
var TOLERATED = /disallowed character|malformed character entity|undefined entity|XML declaration must/;
var DECLARES_LATIN_1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252|cp1252|latin1)/i;
function decoderFor(firstChunk) {
  const { encoding, text: text2 } = decodeText(firstChunk.subarray(0, 200));
  if (encoding.startsWith("utf-16")) return new TextDecoder(encoding);
  return new TextDecoder(DECLARES_LATIN_1.test(text2) ? "latin1" : "utf-8");
}
var STATE = { text: 13, entity: 14, cdata: [20, 21, 22] };
var LONGEST_VALUE = MIB;
var CHUNK_SIZE = 64 * 1024;
function drain(parser, listener) {
  const gathering = parser;
  const state = gathering.state === STATE.entity ? gathering.entityReturnState : gathering.state;
  if (state === STATE.text || STATE.cdata.includes(gathering.state)) {
    listener.text(gathering.text);
    gathering.text = "";
  } else if (gathering.text.length > 2 * LONGEST_VALUE) {
    gathering.text = gathering.text.slice(0, LONGEST_VALUE);
  }
}
async function streamXml(file, listener) {
  const parser = new import_saxes.SaxesParser();
  parser.on("opentag", ({ name: name3, attributes }) => listener.open(name3, attributes));
  parser.on("text", (text2) => listener.text(text2));
  parser.on("cdata", (text2) => listener.text(text2));
  parser.on("closetag", ({ name: name3 }) => listener.close(name3));
  parser.on("comment", (text2) => listener.comment?.(text2));
  parser.on("error", (error2) => {
    if (!TOLERATED.test(error2.message)) throw error2;
  });
  let decoder;
  for await (const bytes of chunksOf(file, CHUNK_SIZE)) {
    decoder ??= decoderFor(bytes);
    parser.write(decoder.decode(bytes, { stream: true }));
    drain(parser, listener);
    await listener.pause?.();
  }
  parser.close();
}

// src/report/test-case.ts
var SUITE_SEPARATOR = " \u203A ";
function copyOf(text2) {
  return Buffer.from(text2).toString();
}

// src/report/failure-detail.ts
var MOST_LINES = 8;
var MOST_MESSAGE_LINES = 4;
var LONGEST = 1200;
var FRAME = /^\s*(at |❯ |File ")/;
var LIBRARY_FRAME = /^\s*at (\S+\/)?(java|javax|jdk|sun|junit|org\.(junit|testng|opentest4j)|System|Microsoft|Xunit|NUnit)\.|node_modules|node:|site-packages|lib\/python/;
var PYTEST_LINE = /^> {3}/;
var PYTEST_PLACE = /^\S+\.py:\d+:/;
function firstOwnFrame(lines, test) {
  const [owner] = /^[\w$]+\.(?:[a-z_]\w*\.)?/.exec(test) ?? [];
  const isOfOwner = (line) => line.replace(/^\s*at (\S+\/)?/, "").startsWith(owner ?? "\n");
  const byName = lines.findIndex((line) => FRAME.test(line) && isOfOwner(line));
  return byName >= 0 ? byName : lines.findIndex((line) => FRAME.test(line) && !LIBRARY_FRAME.test(line));
}
function relevantLines(messageLines, traceLines, test) {
  const marked = traceLines.find((line) => PYTEST_LINE.test(line));
  if (marked) {
    const place = traceLines.find((line) => PYTEST_PLACE.test(line)) ?? "";
    return [...messageLines.slice(0, MOST_MESSAGE_LINES), marked, place];
  }
  const firstFrame = traceLines.findIndex((line) => FRAME.test(line));
  const beforeFrames = firstFrame < 0 ? traceLines : traceLines.slice(0, firstFrame);
  const repeatsMessage = beforeFrames.some((line) => line.includes(messageLines[0] ?? ""));
  const head = repeatsMessage ? beforeFrames : [...messageLines, ...beforeFrames];
  if (firstFrame < 0) return head;
  const rootCause = traceLines.filter((line) => line.startsWith("Caused by: ")).slice(-1);
  const frames = traceLines.slice(Math.max(firstOwnFrame(traceLines, test), firstFrame));
  return [...head.slice(0, MOST_MESSAGE_LINES), ...rootCause, ...frames.filter((line) => line !== rootCause[0])];
}
function detailOf(message, trace, test) {
  const linesOf = (text2) => text2.trim().split(/\r?\n/).filter(Boolean);
  const lines = relevantLines(linesOf(message), linesOf(trace), test);
  return copyOf(lines.slice(0, MOST_LINES).join("\n").trim().slice(0, LONGEST));
}

// src/report/formats/reader.ts
var LONGEST_TRACE = 64 * 1024;
function sumOf(...counts) {
  return counts.reduce((sum, count2) => sum + (Number(count2) || 0), 0);
}
var ReportReader = class {
  cases = [];
  /** The file's own totals say that something has failed. */
  declaresFailure = false;
  /** The profile that the tests really ran on, where the tool wrote down its system properties. */
  profile;
  /** The test whose element is open. */
  test;
  /** The open suites, each with its name after those of the suites around it. */
  #suites = [];
  failure = { message: "", trace: "" };
  #collecting;
  text(text2) {
    const part = this.#collecting;
    if (part) this.failure[part] += text2.slice(0, Math.max(LONGEST_TRACE - this.failure[part].length, 0));
  }
  /** Says which part of the failure the text from here on is, if any. */
  collect(part) {
    this.#collecting = this.test && part;
  }
  /** The name of the innermost open suite. */
  get suite() {
    return this.#suites.at(-1)?.name ?? "";
  }
  beginSuite(name3) {
    const path38 = [this.#suites.at(-1)?.path, name3].filter(Boolean).join(SUITE_SEPARATOR);
    this.#suites.push({ name: name3, path: copyOf(path38) });
  }
  endSuite() {
    this.#suites.pop();
  }
  beginTest(name3, outcome) {
    this.test = { name: name3, suites: this.#suites.at(-1)?.path ?? "", outcome, detail: "" };
    this.cases.push(this.test);
    return this.test;
  }
  endTest() {
    const { message, trace } = this.failure;
    const hasFailed2 = this.test?.outcome === "failed" || this.test?.outcome === "flaky";
    if (this.test && hasFailed2) this.test.detail = detailOf(message, trace, this.test.name);
    this.test = void 0;
    this.failure = { message: "", trace: "" };
    this.#collecting = void 0;
  }
};

// src/report/formats/junit.ts
var PROFILE_PROPERTY = "db-matrix.profile";
var OUTCOME_OF_ELEMENT = /* @__PURE__ */ new Map([
  ["failure", "failed"],
  ["error", "failed"],
  ["skipped", "skipped"],
  ["ignored", "skipped"],
  ["flakyFailure", "flaky"],
  ["flakyError", "flaky"]
]);
function outcomeOfStatus({ status = "", result = "" }) {
  if (/^(fail|error)/i.test(status)) return "failed";
  const didNotRun = /^(disabled|notrun|skip|ignored|pending|suppressed)/i;
  return didNotRun.test(status) || didNotRun.test(result) ? "skipped" : "passed";
}
var JunitReader = class extends ReportReader {
  /** The open test is none: it stands for a failure of its suite. */
  #isSuitesOwn = false;
  #hasFailureElement = false;
  open(element, attributes) {
    const { name: name3 = "", failures, errors } = attributes;
    const outcome = OUTCOME_OF_ELEMENT.get(element);
    if (outcome) this.#openOutcome(outcome, attributes.message ?? "");
    else if (element === "testcase") this.beginTest(this.#nameOf(attributes), outcomeOfStatus(attributes));
    else if (element === "property" && name3 === PROFILE_PROPERTY) this.profile = attributes.value;
    else if (element === "testsuite" || element === "testsuites") {
      this.beginSuite(name3);
      this.declaresFailure ||= sumOf(failures, errors) > 0;
    }
  }
  close(element) {
    const endsOutcome = OUTCOME_OF_ELEMENT.has(element);
    if (endsOutcome) this.collect(void 0);
    if (element === "testsuite" || element === "testsuites") this.endSuite();
    if (element === "testcase" || endsOutcome && this.#isSuitesOwn) {
      this.endTest();
      this.#isSuitesOwn = false;
      this.#hasFailureElement = false;
    }
  }
  #nameOf({ name: name3 = "", classname = this.suite }) {
    return classname && name3 && classname !== name3 ? `${classname}.${name3}` : name3 || classname;
  }
  #openOutcome(outcome, message) {
    if (!this.test && outcome === "failed") {
      this.beginTest(this.suite, outcome);
      this.#isSuitesOwn = true;
    }
    if (!this.test || this.#hasFailureElement || this.test.outcome === "failed" && outcome !== "failed") return;
    this.test.outcome = outcome;
    this.#hasFailureElement = outcome === "failed";
    if (outcome === "skipped") return;
    this.failure = { message, trace: "" };
    this.collect("trace");
  }
};

// src/report/formats/nunit.ts
function outcomeOf({ result, executed = "", success = "" }) {
  if (result) {
    if (/^(Passed|Success|Warning)$/.test(result)) return "passed";
    return /^(Skipped|Ignored|Inconclusive|NotRunnable)$/.test(result) ? "skipped" : "failed";
  }
  if (/^false$/i.test(executed)) return "skipped";
  return /^false$/i.test(success) ? "failed" : "passed";
}
var NunitReader = class extends ReportReader {
  open(element, attributes) {
    const { name: name3 = "", fullname = name3, result, failed, failures, errors, invalid } = attributes;
    if (element === "test-case") this.beginTest(fullname, outcomeOf(attributes));
    else if (element === "test-suite") this.beginSuite(name3);
    else if (element === "failure" && this.test?.outcome === "passed") this.test.outcome = "failed";
    else if (element === "message" && !this.failure.message) this.collect("message");
    else if (element === "stack-trace" && !this.failure.trace) this.collect("trace");
    else if (element === "test-run" || element === "test-results") {
      this.declaresFailure = result === "Failed" || sumOf(failed, failures, errors, invalid) > 0;
    }
  }
  close(element) {
    this.collect(void 0);
    if (element === "test-case") this.endTest();
    else if (element === "test-suite") this.endSuite();
  }
};

// src/report/formats/testng.ts
function outcomeOf2({ status }) {
  if (status === "PASS" || status === "SUCCESS_PERCENTAGE_FAILURE") return "passed";
  return status === "SKIP" ? "skipped" : "failed";
}
var TestngReader = class extends ReportReader {
  #className = "";
  /** The tests of which a try has failed and been repeated. */
  #retried = /* @__PURE__ */ new Set();
  open(element, attributes) {
    const { name: name3 = "" } = attributes;
    if (element === "test-method") this.#openMethod(`${this.#className}.${name3}`, attributes);
    else if (element === "suite" || element === "test") this.beginSuite(name3);
    else if (element === "class") this.#className = name3;
    else if (element === "message") this.collect("message");
    else if (element === "full-stacktrace") this.collect("trace");
    else if (element === "testng-results") this.declaresFailure = sumOf(attributes.failed) > 0;
  }
  close(element) {
    this.collect(void 0);
    if (element === "test-method") this.endTest();
    else if (element === "suite" || element === "test") this.endSuite();
    else if (element === "testng-results") this.#markRetried();
  }
  #openMethod(name3, attributes) {
    const outcome = outcomeOf2(attributes);
    if (attributes.retried === "true") this.#retried.add(name3);
    else if (attributes["is-config"] !== "true" || outcome === "failed") this.beginTest(name3, outcome);
  }
  #markRetried() {
    for (const test of this.cases) {
      if (test.outcome === "passed" && this.#retried.has(test.name)) test.outcome = "flaky";
    }
  }
};

// src/report/formats/trx.ts
var isResult = (element) => /TestResult(Aggregation)?$/.test(element);
function outcomeOf3({ outcome = "Error" }) {
  if (/^(Passed|PassedButRunAborted|Warning|Completed)$/.test(outcome)) return "passed";
  return /^(NotExecuted|NotRunnable|Aborted|Inconclusive|Pending)$/.test(outcome) ? "skipped" : "failed";
}
var TrxReader = class extends ReportReader {
  /** A test's class is in its definition, which may come before or after its results. */
  #definitionOf = /* @__PURE__ */ new Map();
  #classOf = /* @__PURE__ */ new Map();
  #openDefinition = "";
  open(element, attributes) {
    const { testName = "", testId = "", id = "", className = "" } = attributes;
    if (isResult(element)) this.#definitionOf.set(this.beginTest(testName, outcomeOf3(attributes)), testId);
    else if (element === "InnerResults") this.#dropSummaryOfRows();
    else if (element === "Message") this.collect("message");
    else if (element === "StackTrace") this.collect("trace");
    else if (element === "UnitTest") this.#openDefinition = id;
    else if (element === "TestMethod") this.#classOf.set(this.#openDefinition, className.replace(/,.*/, ""));
    else if (element === "ResultSummary")
      this.declaresFailure ||= /Failed|Error|Aborted/.test(attributes.outcome ?? "");
    else if (element === "Counters") this.declaresFailure ||= sumOf(attributes.failed, attributes.error) > 0;
  }
  close(element) {
    this.collect(void 0);
    if (isResult(element)) this.endTest();
    else if (element === "TestRun") this.#addClasses();
  }
  /** A data-driven test has a result of its own around those of its rows. */
  #dropSummaryOfRows() {
    if (!this.test) return;
    this.declaresFailure ||= this.test.outcome === "failed";
    this.cases.pop();
    this.endTest();
  }
  #addClasses() {
    for (const [test, definition] of this.#definitionOf) {
      const className = this.#classOf.get(definition);
      if (className && !test.name.startsWith(className)) test.name = `${className}.${test.name}`;
    }
  }
};

// src/report/formats/xunit.ts
function outcomeOf4({ result = "" }) {
  if (result === "Pass") return "passed";
  return /^(Skip|NotRun)$/.test(result) ? "skipped" : "failed";
}
var XunitReader = class extends ReportReader {
  open(element, attributes) {
    const { name: name3 = "", type = "", failed, errors } = attributes;
    if (element === "test") this.beginTest(name3.startsWith(type) ? name3 : `${type}.${name3}`, outcomeOf4(attributes));
    else if (element === "error") this.beginTest(name3 || type, "failed");
    else if (element === "message") this.collect("message");
    else if (element === "stack-trace") this.collect("trace");
    else if (element === "assembly") this.declaresFailure ||= sumOf(failed, errors) > 0;
  }
  close(element) {
    this.collect(void 0);
    if (element === "test" || element === "error") this.endTest();
  }
};

// src/report/formats/read.ts
var READERS = {
  junit: JunitReader,
  trx: TrxReader,
  nunit: NunitReader,
  xunit: XunitReader,
  testng: TestngReader,
  "testng-by-class": JunitReader,
  "testng-by-test": JunitReader
};
async function readReport(file, format) {
  const reader = new READERS[format]();
  let fault;
  try {
    await streamXml(file, reader);
    const listsFailure = reader.cases.some(({ outcome }) => outcome === "failed" || outcome === "flaky");
    if (reader.declaresFailure && !listsFailure) fault = "counts failures that it does not list";
  } catch (error2) {
    fault = `is cut short or damaged (${messageOf(error2).replace(/\.$/, "")})`;
  }
  return { cases: reader.cases, fault, profile: reader.profile };
}

// src/report/repeated-runs.ts
function methodOf({ name: name3 }) {
  return name3.replace(/[([<].*/s, "").replace(/.*\./s, "").trim();
}
var hasFailed = ({ outcome }) => outcome === "failed" || outcome === "flaky";
var RepeatedRuns = class {
  #counted = /* @__PURE__ */ new Map();
  add(format, cases) {
    const counted = this.#counted.get(format) ?? { methods: /* @__PURE__ */ new Set(), failed: /* @__PURE__ */ new Set() };
    this.#counted.set(format, counted);
    for (const test of cases) {
      counted.methods.add(methodOf(test));
      if (hasFailed(test)) counted.failed.add(methodOf(test));
    }
  }
  /** A file with a failure that no other format has is never a repeat. */
  isRepeat(format, cases) {
    const others = [...this.#counted].filter(([each]) => each !== format).map(([, counted]) => counted);
    const isCounted = (test) => others.some(({ methods, failed }) => (test.outcome === "failed" ? failed : methods).has(methodOf(test)));
    const ran = cases.filter(({ outcome }) => outcome !== "skipped");
    return (ran.length > 0 ? ran : cases).every(isCounted);
  }
};

// src/report/run-record.ts
var import_promises2 = require("node:fs/promises");
var import_node_path6 = __toESM(require("node:path"), 1);

// node_modules/valibot/dist/index.mjs
var store$4;
var DEFAULT_CONFIG = {
  lang: void 0,
  message: void 0,
  abortEarly: void 0,
  abortPipeEarly: void 0
};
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
var store$3;
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
var store$2;
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
var store$1;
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
function _isSameValueZero(value1, value2) {
  return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list = [...new Set(values$1)];
  if (list.length > 1) return `(${list.join(` ${separator} `)})`;
  return list[0] ?? "never";
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
var ValiError = class extends Error {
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
var EMOJI_REGEX = new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$", "u");
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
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
        for (let key = 0; key < input.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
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
function literal(literal_, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "literal",
    reference: literal,
    expects: /* @__PURE__ */ _stringify(literal_),
    async: false,
    literal: literal_,
    message: message$1,
    "~run"(dataset, config$1) {
      if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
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
function object(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "object",
    reference: object,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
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
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: void 0,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly) break;
          }
        }
      } else _addIssue(this, "type", dataset, config$1);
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
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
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
function parse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues) throw new ValiError(dataset.issues);
  return dataset.value;
}

// src/report/run-record.ts
init_files();
var RECORD_FILE = "db-matrix.json";
var recordSchema = object({
  format: literal(1),
  profile: string(),
  engine: optional(string()),
  allowFailure: optional(boolean()),
  /** The product and version that the server reported; for an embedded engine, the driver's file. */
  server: optional(string()),
  setupMs: optional(number()),
  testMs: optional(number()),
  /** Missing until the command has ended. */
  exitCode: optional(number()),
  /** Why the tests could not run, or cannot be trusted. */
  error: optional(string()),
  /** How many reports were there before the command, and untouched by it. */
  leftOver: optional(number()),
  /** The `reports` input, if it was given. */
  reportsAsked: optional(string()),
  /** How to make this test runner write a report. */
  reportHint: optional(string()),
  use: optional(picklist(USES)),
  useRemark: optional(string()),
  proof: optional(picklist(PROOFS)),
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests: optional(boolean()),
  /** The last errors that the server logged while the command ran. */
  serverErrors: optional(array(string())),
  /** What else a reader should know. */
  notes: optional(array(string())),
  /** The command that repeats this on a laptop. */
  repeat: optional(string())
});
function writeRecord(directory, record) {
  return writeAtomically(import_node_path6.default.join(directory, RECORD_FILE), `${JSON.stringify(record, void 0, 2)}
`);
}
async function readRecord(directory) {
  const text2 = await ifPresent((0, import_promises2.readFile)(import_node_path6.default.join(directory, RECORD_FILE), "utf8"));
  try {
    return text2 === void 0 ? void 0 : parse(recordSchema, JSON.parse(text2));
  } catch {
    return {
      format: 1,
      profile: import_node_path6.default.basename(directory),
      error: `${RECORD_FILE} is damaged, or from a newer db-matrix`
    };
  }
}

// src/report/evidence.ts
function mergeRetries(cases) {
  const merged = [];
  const stillFailing = /* @__PURE__ */ new Map();
  for (const test of cases) {
    const identity = `${test.suites}
${test.name}`;
    const firstTry = stillFailing.get(identity);
    if (!firstTry) {
      merged.push(test);
      if (test.outcome === "failed") stillFailing.set(identity, test);
    } else if (test.outcome === "passed") {
      firstTry.outcome = "flaky";
      stillFailing.delete(identity);
    }
  }
  return merged;
}
function count(test, counts) {
  counts.tests++;
  if (test.outcome === "failed") counts.failures++;
  if (test.outcome === "skipped") counts.skipped++;
}
async function reportsIn(directory) {
  const reports = [];
  for (const file of await glob(directory, ["**"])) {
    const kind = detectFormat(file);
    if (isFormat(kind)) reports.push({ file, format: kind });
    else if (kind === "no-xml" && /\.(xml|trx)$/i.test(file)) reports.push({ file, format: "junit" });
  }
  return reports.sort((a, b) => FORMATS.indexOf(a.format) - FORMATS.indexOf(b.format));
}
async function gatherEvidence(directory, name3, onTest) {
  const record = await readRecord(directory);
  const reports = await reportsIn(directory);
  const evidence = { name: name3, record, files: reports.length, faults: [], tests: 0, failures: 0, skipped: 0 };
  const hasSeveralFormats = reports[0]?.format !== reports.at(-1)?.format;
  const repeats = hasSeveralFormats ? new RepeatedRuns() : void 0;
  for (const { file, format } of reports) {
    const { cases, fault, profile = name3 } = await readReport(file, format);
    if (profile !== name3) {
      evidence.faults.push(`${displayPath(directory, file)} is left over from "${profile}"`);
      continue;
    }
    if (fault) evidence.faults.push(`${displayPath(directory, file)} ${fault}`);
    if (repeats?.isRepeat(format, cases)) continue;
    repeats?.add(format, cases);
    const mayListRetries = format === "junit" && record?.exitCode === 0;
    for (const test of mayListRetries ? mergeRetries(cases) : cases) {
      onTest(test);
      count(test, evidence);
    }
  }
  return evidence;
}

// src/report/grid.ts
init_files();

// src/report/identity.ts
init_secrets();

// src/report/rows.ts
var BY_WEIGHT = [void 0, "skipped", "passed", "flaky", "failed"];
function note(row, column, outcome, detail) {
  if (BY_WEIGHT.indexOf(outcome) <= BY_WEIGHT.indexOf(row.outcomes[column])) return;
  row.outcomes[column] = outcome;
  if (detail) row.details[column] = detail;
}
function columnsOf({ outcomes }) {
  return outcomes.flatMap((outcome, column) => outcome ? [column] : []);
}
function groupBy(rows, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = keyOf(row);
    const group2 = groups.get(key);
    if (group2) group2.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
function merge(name3, rows) {
  const merged = { name: name3, suites: "", outcomes: [], details: [] };
  for (const row of rows) {
    for (const column of columnsOf(row)) note(merged, column, row.outcomes[column], row.details[column]);
  }
  return merged;
}

// src/report/identity.ts
var MASK = "***";
var ANY_PROFILE = "<profile>";
var MASKED_SAMPLES = 50;
var escapeRegExp = (text2) => text2.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
function withSuitesWhereNeeded(rows) {
  return [...groupBy(rows, ({ name: name3 }) => name3)].flatMap(([name3, namesakes]) => {
    if (namesakes.length === 1) return namesakes;
    const columns = namesakes.flatMap(columnsOf);
    if (new Set(columns).size === columns.length) return [merge(name3, namesakes)];
    return namesakes.map((row) => ({ ...row, name: [row.suites, name3].filter(Boolean).join(SUITE_SEPARATOR) }));
  });
}
function textsBehindMasks(rows, masked) {
  const texts = /* @__PURE__ */ new Set();
  const step = Math.ceil(masked.length / MASKED_SAMPLES);
  for (const sample of masked.filter((_, index) => index % step === 0)) {
    const [first2 = "", ...rest] = sample.name.split(MASK).map(escapeRegExp);
    const pattern = new RegExp(`^${first2}(.+?)${rest.join("(?:\\1)")}$`);
    const ranElsewhere = (row) => columnsOf(row).every((column) => !sample.outcomes[column]);
    const [twin, ...others] = rows.filter((row) => pattern.test(row.name) && ranElsewhere(row));
    const text2 = twin && others.length === 0 && pattern.exec(twin.name)?.[1];
    if (text2 && text2 !== MASK) texts.add(text2);
  }
  return texts;
}
function joinMasked(rows) {
  const masked = rows.filter(({ name: name3 }) => name3.includes(MASK));
  const texts = textsBehindMasks(rows, masked);
  if (texts.size === 0) return rows;
  const maskedNames = new Set(masked.map(({ name: name3 }) => name3));
  const maskedName = ({ name: name3 }) => [...texts].map((text2) => name3.replaceAll(text2, MASK)).find((each) => maskedNames.has(each)) ?? name3;
  return [...groupBy(rows, maskedName)].flatMap(([name3, twins]) => {
    if (twins.length === 1) return twins;
    const row = merge(name3, twins);
    return [{ ...row, details: row.details.map((detail) => detail && hideSecrets(detail, texts)) }];
  });
}
function joinByProfileName(rows, profiles) {
  const ownNames = profiles.map((profile) => new RegExp(`(?<![a-z\\d])${escapeRegExp(profile)}(?![a-z\\d])`, "gi"));
  const neutralName = (row) => {
    const [column = 0, ...others] = columnsOf(row);
    return others.length > 0 ? row.name : row.name.replace(ownNames[column], ANY_PROFILE);
  };
  return [...groupBy(rows, neutralName)].flatMap(([name3, twins]) => twins.length > 1 ? [merge(name3, twins)] : twins);
}
function identifyTests(rows, profiles) {
  return joinByProfileName(joinMasked(withSuitesWhereNeeded(rows)), profiles);
}

// src/report/grid.ts
var isTroubled = ({ outcomes }) => outcomes.includes("failed") || outcomes.includes("flaky");
var Grid = class {
  #profiles;
  /** By suites, and then by name. */
  #rows = /* @__PURE__ */ new Map();
  constructor(profiles) {
    this.#profiles = profiles;
  }
  add(profile, test) {
    note(this.#rowOf(test), this.#profiles.indexOf(profile), test.outcome, test.detail);
  }
  #rowOf({ name: name3, suites }) {
    let inSuites = this.#rows.get(suites);
    if (!inSuites) {
      inSuites = /* @__PURE__ */ new Map();
      this.#rows.set(suites, inSuites);
    }
    let row = inSuites.get(name3);
    if (!row) {
      row = { name: copyOf(name3), suites, outcomes: this.#profiles.map(() => void 0), details: [] };
      inSuites.set(row.name, row);
    }
    return row;
  }
  /** Sorted by name. */
  troubledTests() {
    const rows = [...this.#rows.values()].flatMap((inSuites) => [...inSuites.values()]);
    if (!rows.some(isTroubled)) return [];
    const troubled = identifyTests(rows, this.#profiles).filter(isTroubled);
    return troubled.map((row) => this.#describe(row)).sort((a, b) => byCodeUnit(a.test, b.test));
  }
  #describe({ name: name3, outcomes, details }) {
    const profilesWith = (...wanted) => this.#profiles.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsByProfile = /* @__PURE__ */ new Map();
    for (const [column, profile] of this.#profiles.entries()) {
      const detail = details[column];
      if (detail) detailsByProfile.set(profile, detail);
    }
    return {
      test: name3,
      failedOn: profilesWith("failed"),
      passedOn: profilesWith("passed", "flaky"),
      retriedOn: profilesWith("flaky"),
      skippedOn: profilesWith("skipped"),
      details: detailsByProfile
    };
  }
};

// src/report/verdict.ts
function reasonsInReports({ files, faults, tests, failures, skipped }) {
  if (failures > 0) return [...faults, `${failures} of ${tests} tests failed`];
  if (faults.length > 0 || files === 0) return [...faults];
  if (tests === 0) return ["the reports show no tests"];
  return tests === skipped ? ["every test was skipped"] : [];
}
function reasonsInEnding({ error: error2, exitCode }, { tests, failures }) {
  if (error2) return [error2];
  if (exitCode === void 0) return ["cancelled before the command had ended"];
  if (exitCode === 0 || failures > 0) return [];
  return [`the command exited with code ${exitCode}${tests > 0 ? ", though no test failed" : ""}`];
}
function judgeWithoutReport({ leftOver, reportsAsked, reportHint }) {
  const hint = reportHint ? `. ${reportHint}` : "";
  if (leftOver) {
    const reason = `the command wrote no report, and the ${leftOver} found are left over from an earlier run`;
    return { reasons: [reason], notes: [] };
  }
  if (reportsAsked) return { reasons: [`the command wrote no report that matches ${reportsAsked}${hint}`], notes: [] };
  return { reasons: [], notes: [`no report, so judged by the exit code${hint}`] };
}
function judgeUse(record, { tests, skipped }) {
  const { use, useRemark, proof = "auto", exitCode, expectsTests = false } = record;
  const ranTests = tests > skipped;
  const endedEarly = exitCode !== 0 && !ranTests;
  if (!use || use === "used" || proof === "off" || endedEarly) return { reasons: [], notes: [] };
  const remark = useRemark ?? use;
  const isRed = failsProof(use, proof, ranTests || expectsTests);
  return isRed ? { reasons: [remark], notes: [] } : { reasons: [], notes: [remark] };
}
function judge(evidence) {
  const { name: name3, record, files } = evidence;
  if (!record && files === 0) {
    return { reasons: ["no results: its job was cancelled, did not run, or saved none"], notes: [] };
  }
  const reasons = reasonsInReports(evidence);
  if (!record) return { reasons, notes: [] };
  const notes = [...record.notes ?? []];
  if (record.profile !== name3) reasons.push(`these results are those of "${record.profile}"`);
  reasons.push(...reasonsInEnding(record, evidence));
  const parts = [judgeUse(record, evidence)];
  if (files === 0 && record.exitCode === 0) parts.push(judgeWithoutReport(record));
  else if (record.leftOver) notes.push(`${record.leftOver} reports left over from an earlier run are not counted`);
  for (const part of parts) {
    reasons.push(...part.reasons);
    notes.push(...part.notes);
  }
  return { reasons, notes };
}

// src/report/report.ts
function statusOf({ reasons }, record, entry) {
  if (reasons.length > 0) return entry["allow-failure"] ?? record?.allowFailure ? "allowed-failure" : "failed";
  return record?.use === "unused" && record.proof !== "off" ? "not-used" : "passed";
}
function resultOf(evidence, entry) {
  const { name: name3, record, tests, failures, skipped } = evidence;
  const verdict = judge(evidence);
  return {
    name: name3,
    status: statusOf(verdict, record, entry),
    use: record?.use ?? "unknown",
    serverErrors: verdict.reasons.length > 0 ? record?.serverErrors ?? [] : [],
    tests,
    failures,
    skipped,
    engine: record?.engine ?? entry.engine,
    server: record?.server,
    setupMs: record?.setupMs,
    testMs: record?.testMs,
    repeat: record?.repeat,
    reasons: verdict.reasons,
    notes: verdict.notes
  };
}
async function reportOn(directory, entries, errors = []) {
  const nameOf = (entry) => entry.profile ?? "";
  const sorted = entries.toSorted((a, b) => byCodeUnit(nameOf(a), nameOf(b)));
  const grid = new Grid(sorted.map(nameOf));
  const profiles = [];
  for (const entry of sorted) {
    const name3 = nameOf(entry);
    const evidence = await gatherEvidence(import_node_path7.default.join(directory, name3), name3, (test) => grid.add(name3, test));
    profiles.push(resultOf(evidence, entry));
  }
  const isRed = errors.length > 0 || profiles.some(({ status }) => status === "failed");
  const troubled = grid.troubledTests();
  return {
    result: isRed ? "failure" : "success",
    profiles,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    errors
  };
}

// src/run/results.ts
var import_promises6 = require("node:fs/promises");
var import_node_path10 = __toESM(require("node:path"), 1);
init_overwrite();
init_digest();
init_errors();
init_files();

// src/shared/lock.ts
var import_node_crypto3 = require("node:crypto");
var import_node_fs6 = require("node:fs");
var import_node_path9 = __toESM(require("node:path"), 1);
var import_promises5 = require("node:timers/promises");
init_process_id();
init_retry();
init_time();
var HEARTBEAT = 2 * SECOND;
var STALE_AFTER = 30 * SECOND;
var Lock = class {
  #directory;
  #prefix;
  constructor(home, name3) {
    this.#directory = import_node_path9.default.join(home, "state", "locks");
    this.#prefix = `${name3}~`;
  }
  /** The process that holds it now. */
  holder() {
    return this.#contenders()[0]?.id;
  }
  /** Takes the lock, unless another has it. */
  async tryAcquire() {
    const { pid, started = "", space } = processIdOf();
    const file = import_node_path9.default.join(
      this.#directory,
      this.#prefix + [pid, started, space, (0, import_node_crypto3.randomBytes)(4).toString("hex")].join("~")
    );
    (0, import_node_fs6.mkdirSync)(this.#directory, { recursive: true });
    while (!this.holder()) {
      (0, import_node_fs6.writeFileSync)(file, "");
      if (this.#contenders().every((contender) => contender.file === file)) return this.#hold(file);
      (0, import_node_fs6.rmSync)(file, { force: true });
      await (0, import_promises5.setTimeout)((0, import_node_crypto3.randomInt)(5, 50));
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
        (0, import_node_fs6.utimesSync)(file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
      } catch {
      }
    }, HEARTBEAT).unref();
    return () => {
      clearInterval(heartbeat);
      (0, import_node_fs6.rmSync)(file, { force: true });
    };
  }
  #contenders() {
    return livingContenders(this.#directory).filter(({ file }) => import_node_path9.default.basename(file).startsWith(this.#prefix));
  }
};
function isAlive({ file, id }) {
  if (isVisible(id) && id.started) return isRunning(id);
  const beatsLately = Date.now() - ((0, import_node_fs6.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_AFTER;
  return beatsLately && (!isVisible(id) || isRunning(id));
}
function livingContenders(directory) {
  const names = (0, import_node_fs6.statSync)(directory, { throwIfNoEntry: false }) ? (0, import_node_fs6.readdirSync)(directory) : [];
  const living = [];
  for (const name3 of names) {
    const [, pid, started, space] = name3.split("~");
    const contender = { file: import_node_path9.default.join(directory, name3), id: { pid: Number(pid), started, space } };
    if (!(contender.id.pid > 0)) continue;
    if (isAlive(contender)) living.push(contender);
    else (0, import_node_fs6.rmSync)(contender.file, { force: true });
  }
  return living;
}

// src/run/results.ts
init_secrets();
var DEFAULT_RESULTS = ".db-matrix";
async function lockResults(directory, home) {
  const lock = new Lock(home, `results-${digest(await realFile(directory))}`);
  const release = await lock.tryAcquire();
  if (release) return release;
  throw new Failure(`Another run (process ${lock.holder()?.pid ?? "unknown"}) is writing its results here.`, {
    file: directory,
    remedy: 'Wait until it has ended, or stop it with "db-matrix down".'
  });
}
var ProfileResults = class {
  root;
  directory;
  #known;
  /** `known` is what can be said before the run. */
  constructor(root, known) {
    this.root = root;
    this.directory = import_node_path10.default.join(root, known.profile);
    this.#known = known;
  }
  /** Only what an earlier run has made is replaced. */
  async #requireOurs() {
    const names = kindOf(this.directory) === "file" ? [this.directory] : await ifPresent((0, import_promises6.readdir)(this.directory)) ?? [];
    const hasRecord = names.some((name3) => name3.startsWith(RECORD_FILE));
    if (names.length === 0 || hasRecord || import_node_path10.default.basename(this.root) === DEFAULT_RESULTS) return;
    throw new UsageError("results: this exists and was not made by db-matrix, so it is not replaced.", {
      file: this.directory,
      remedy: "Name a directory that holds nothing else."
    });
  }
  /** Empties the directory, and writes down a run that has no exit code: red, until `finish` says otherwise. */
  async begin(secrets, error2) {
    await this.#requireOurs();
    await this.finish({ error: error2 }, secrets);
    for (const name3 of await (0, import_promises6.readdir)(this.directory)) {
      if (name3 !== RECORD_FILE) await (0, import_promises6.rm)(import_node_path10.default.join(this.directory, name3), { recursive: true, force: true });
    }
  }
  failSetUp(error2, secrets) {
    return this.begin(secrets, `set-up failed: ${errorText(error2, secrets)}`);
  }
  finish(outcome, secrets) {
    const record = { ...this.#known, ...outcome };
    const hide = (text2) => text2 && hideSecrets(text2, secrets);
    return writeRecord(this.directory, {
      ...record,
      repeat: hide(record.repeat),
      error: hide(record.error),
      reportsAsked: hide(record.reportsAsked),
      notes: record.notes?.map((note2) => hideSecrets(note2, secrets))
    });
  }
};

// src/run/tests.ts
var import_promises19 = require("node:fs/promises");
var import_node_path29 = __toESM(require("node:path"), 1);

// src/engines/cockroachdb.ts
init_secrets();

// src/engines/postgresql.ts
init_secrets();

// src/engines/urls/jdbc-url.ts
init_address();

// src/engines/urls/common.ts
var import_node_querystring = require("node:querystring");
init_address();
function parseParameters(text2, separator = text2.startsWith("?") ? /&/ : /;/) {
  const decode = (value) => text2.startsWith("?") ? (0, import_node_querystring.unescape)(value.replaceAll("+", " ")) : value;
  const pairs = text2.slice(1).split(separator).filter((pair) => pair.includes("="));
  return new Map(
    pairs.map((pair) => [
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
    database: (0, import_node_querystring.unescape)(end < 0 ? rest : rest.slice(0, end)) || parameters.get("databasename"),
    username: username && (0, import_node_querystring.unescape)(username),
    password: password.length > 0 ? (0, import_node_querystring.unescape)(password.join(":")) : void 0,
    parameters
  };
}

// src/engines/urls/oracle.ts
init_address();
function descriptor(span) {
  const starts = [...span.text.matchAll(/\(\s*address\s*=/gi)].map((match3) => match3.index);
  const addresses = starts.flatMap((start3, index) => describedAddress(slice(span, start3, starts[index + 1])) ?? []);
  const [, key, database] = /\(\s*(service_name|sid)\s*=\s*([^\s()]+)/i.exec(span.text) ?? [];
  return { addresses, database, sid: key?.toLowerCase() === "sid" };
}
function shortForm(span) {
  const sidForm = /^(?:\/\/)?((?:\[[^\]]*\]|[^:/,]+):\d*):([^:/?]+)/d.exec(span.text);
  const server = group(span, sidForm, 1);
  if (server) return { addresses: [plainAddress(server)], database: sidForm?.[2], sid: true };
  const match3 = /^((?:tcps?:)?\/\/)?([^/?]*)(?:\/([^:/?]*))?/di.exec(span.text);
  const hosts = group(span, match3, 2);
  const isAlias = !match3?.[1] && match3?.[3] === void 0 && !/[:.]|^localhost$/i.test(hosts?.text ?? "");
  if (!hosts || isAlias || /^ldaps?:/i.test(span.text)) return { addresses: [] };
  const addresses = splitOutsideBrackets(hosts, ",;").map((host) => plainAddress(host));
  return { addresses, database: match3?.[3] || void 0 };
}
function parseOracle(span) {
  const match3 = /^(?:("[^"]*"|[^/@]*)\/("[^"]*"|[^@]*))?@\s*/.exec(span.text);
  if (!match3) return { addresses: [] };
  const [username, password] = [match3[1], match3[2]].map((text2) => text2?.replace(/^"(.*)"$/s, "$1") || void 0);
  const target = slice(span, match3[0].length);
  return { ...target.text.startsWith("(") ? descriptor(target) : shortForm(target), username, password };
}

// src/engines/urls/sqlserver.ts
init_address();
function parseSqlServer(span) {
  const server = slice(span, 0, `${span.text};`.indexOf(";"));
  const spans = /* @__PURE__ */ new Map();
  for (const match3 of span.text.matchAll(/;([^;=]*)=\s*(\{(?:[^}]|\}\})*\}?|[^;]*)/dg)) {
    const value = group(span, match3, 2);
    if (value) spans.set(match3[1]?.trim().toLowerCase() ?? "", value);
  }
  const unquoted = (text2) => /^\{.*\}$/s.test(text2) ? text2.slice(1, -1).replaceAll("}}", "}") : text2.trim();
  const parameters = new Map([...spans].map(([name3, value]) => [name3, unquoted(value.text)]));
  const inFront = plainAddress(server);
  const host = spans.get("servername") ?? spans.get("server");
  const port = spans.get("portnumber") ?? spans.get("port");
  const named = host && addressOf(host, void 0, (number2) => insert(host.start + host.text.length, `;portNumber=${number2}`));
  const address = named ? { ...named, setHost: (name3) => [replace(host, name3)] } : inFront;
  if (port) {
    address.port = Number(port.text) || void 0;
    address.setPort = (number2) => [replace(port, String(number2))];
  } else if (named && inFront.port) {
    address.port = inFront.port;
    address.setPort = inFront.setPort;
  }
  return { addresses: [address], database: parameters.get("databasename") ?? parameters.get("database"), parameters };
}

// src/engines/urls/jdbc-url.ts
var PREFIX = /^\s*jdbc:(?:(?:p6spy|log4jdbc|otel|tracing|aws-wrapper):)*/i;
var FIREBIRD = { databaseEnd: /\?/, parameterSeparator: /[&;]/ };
function embedded(span) {
  const [name3 = ""] = span.text.split(/[;?]/);
  const database = name3.replace(/^(mem|memory|file|directory):/i, "");
  const parameters = parseParameters(span.text.slice(name3.length));
  const inMemory = /^$|^(file:)?:?mem(ory)?:/i.test(name3) || parameters.get("mode") === "memory";
  return { addresses: [], embedded: true, inMemory, database, parameters };
}
function implicitHost(span, syntax = {}) {
  const [open4, close] = [insert(span.start, "//"), insert(span.start, span.text.startsWith("/") ? "" : "/")];
  const address = {
    host: "localhost",
    port: void 0,
    setHost: (host) => [open4, insert(span.start, bracketed(host))],
    setPort: (port) => [insert(span.start, `:${port}`), close]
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
var SYNTAXES = [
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
function parseJdbcUrl(url) {
  const prefix = PREFIX.exec(url);
  if (!prefix) return { target: "", addresses: [] };
  const span = slice({ text: url, start: 0 }, prefix[0].length);
  const target = span.text.toLowerCase();
  for (const [pattern, parse2] of SYNTAXES) {
    const match3 = pattern.exec(span.text);
    if (!match3) continue;
    const parts = parse2(slice(span, match3[0].length));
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
function withAddress(url, host, port, defaultPort) {
  const { addresses, implicitHost: implicit } = parseJdbcUrl(url);
  const edits = addresses.flatMap((address) => {
    const [newHost, newPort] = [address.host !== host, (address.port ?? defaultPort) !== port];
    const both = implicit && (newHost || newPort);
    const writeHost = newHost || both || newPort && address.setHost(host).every(({ start: start3, end }) => start3 === end);
    return [...writeHost ? address.setHost(host) : [], ...newPort || both ? address.setPort(port) : []];
  });
  let [result, from] = ["", 0];
  for (const { start: start3, end, text: text2 } of edits.sort((a, b) => a.start - b.start)) {
    result += url.slice(from, start3) + text2;
    from = end;
  }
  return result + url.slice(from);
}

// src/engines/postgresql-empty.ts
var OBJECTS = `
  SELECT d.classid, d.objid, d.refobjid AS space,
    coalesce((SELECT o.refobjid FROM pg_shdepend o JOIN pg_database b ON b.oid = o.dbid AND b.datname = current_database()
      WHERE (o.classid, o.objid, o.deptype) = (d.classid, d.objid, 'o')), 10) AS owner
  FROM pg_depend d
  WHERE d.refclassid = 'pg_namespace'::regclass AND d.deptype = 'n' AND d.classid <> 'pg_extension'::regclass
    AND NOT EXISTS (SELECT FROM pg_depend p WHERE (p.classid, p.objid) = (d.classid, d.objid) AND p.objsubid = 0
      AND (p.deptype IN ('e', 'i') OR (p.deptype = 'a' AND d.classid = 'pg_constraint'::regclass)))`;
var COUNT_KEPT = `
  SELECT (SELECT count(*) FROM (${OBJECTS}) o WHERE o.objid = ANY (kept))
    + (SELECT count(*) FROM pg_attribute WHERE attrelid = ANY (kept) AND NOT attisdropped)
    + (SELECT count(*) FROM pg_attrdef WHERE adrelid = ANY (kept))
    + (SELECT count(*) FROM pg_constraint WHERE conrelid = ANY (kept))
    + (SELECT count(*) FROM pg_trigger WHERE tgrelid = ANY (kept) AND NOT tgisinternal)`;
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

// src/engines/sql/quoting.ts
function quoted(text2, open4, close = open4) {
  return `${open4}${text2.replaceAll(close, close + close)}${close}`;
}
var literal2 = (text2) => quoted(text2, "'");
var identifier = (text2) => quoted(text2, '"');
function isPlain(text2) {
  return /^\w[\w.-]*$/.test(text2);
}

// src/engines/sql/script.ts
init_errors();
var COMMENT = /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
var QUOTED = /'[^']*(?:'|$)|"[^"]*(?:"|$)/y;
var WORD = /[\p{L}\p{N}_]+|[\s\S]/uy;
function matchAt(pattern, text2, at) {
  if (!pattern) return void 0;
  pattern.lastIndex = at;
  return pattern.exec(text2) ?? void 0;
}
function nestedCommentAt(text2, at) {
  if (!text2.startsWith("/*", at)) return void 0;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = at;
  for (let depth = 0, mark = marks.exec(text2); mark; mark = marks.exec(text2)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return text2.slice(at, marks.lastIndex);
  }
  return text2.slice(at);
}
function splitScript(text2, syntax = {}, file) {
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
    for (let count2 = 0; current && count2 < times; count2++)
      statements.push({ sql: text2.slice(current.start, at).trim(), line: current.line });
    current = void 0;
  };
  while (at < text2.length) {
    const startsLine = at === 0 || text2[at - 1] === "\n";
    const end = startsLine && matchAt(syntax.endLine, text2, at);
    const directive = startsLine && !current && (matchAt(syntax.setDelimiter, text2, at) ?? matchAt(syntax.clientLine, text2, at));
    if (end) {
      finish(Number(end[1] ?? 1));
      advance(end[0]);
    } else if (directive) {
      delimiter = directive[1] ?? delimiter;
      advance(directive[0]);
    } else if (text2.startsWith(delimiter, at) && !(current && delimiter === ";" && syntax.continues?.(current.code))) {
      finish();
      advance(delimiter);
    } else {
      const special = matchAt(syntax.opaque, text2, at);
      const standard = () => syntax.nestedComments && nestedCommentAt(text2, at) || matchAt(COMMENT, text2, at)?.[0];
      const comment = special ? special.groups?.comment : standard();
      const opaque = comment ?? (special ?? matchAt(QUOTED, text2, at))?.[0];
      const piece = opaque ?? matchAt(WORD, text2, at)?.[0] ?? "";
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

// src/engines/postgresql.ts
var POSTGRES_SCRIPT = {
  opaque: /(?<![\w$])(?:(\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[\s\S]*?(?:\1|$)|[eE]'(?:[^'\\]+|\\[\s\S]|'')*(?:'|\\?$))/uy,
  nestedComments: true,
  clientLine: /\\(?:(?:un)?restrict|echo|set ON_ERROR_STOP)\b.*/y,
  continues: (code) => code.split("(").length > code.split(")").length || /\bBEGIN\s+ATOMIC\b/i.test(code) && insideBlock(code),
  unsupported: [/^\\|^COPY\b.*\bFROM\s+STDIN\b/is, 'Use plain SQL; "pg_dump --inserts" writes it.']
};
var postgresql = {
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
        `${username === "postgres" ? "ALTER" : "CREATE"} ROLE ${role} SUPERUSER LOGIN PASSWORD ${literal2(password)}`,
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

// src/engines/cockroachdb.ts
var ADMIN = "db_matrix";
var cockroachdb = {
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
        ...secure ? [`ALTER USER ${user} WITH PASSWORD ${literal2(password)}`] : []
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

// src/engines/shared.ts
var STRONG_PASSWORD = "App_pass1";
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

// src/engines/db2.ts
var db2 = {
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

// src/engines/embedded.ts
var DOLLAR_QUOTES = /\$\$[\s\S]*?(?:\$\$|$)/y;
var inRoutine = (code) => /^CREATE\b/i.test(code) && insideBlock(code);
var emptyStandardSchema = emptyWith({
  after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA`
});
var h2 = {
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
var hsqldb = {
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
var derby = {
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
var sqlite = {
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
var duckdb = {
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

// src/engines/firebird.ts
var DATA = "/var/lib/firebird/data";
var ROUTINE = /^(EXECUTE\s+BLOCK|(CREATE(\s+OR\s+ALTER)?|RECREATE|ALTER)\s+(PROCEDURE|FUNCTION|TRIGGER|PACKAGE))\b.*\bAS\b/is;
var dropEach = (kind, table, column) => `SELECT 'DROP ${kind} "' || TRIM(RDB$${column}_NAME) || '"' FROM RDB$${table} WHERE COALESCE(RDB$SYSTEM_FLAG, 0) = 0`;
var firebird = {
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
          statements: [`ALTER CURRENT USER SET PASSWORD ${literal2(password)}`]
        }
      };
    }
  }
};

// src/engines/hana.ts
var [SYSTEM_PORT, TENANT_PORT] = [39017, 39041];
var isSystemDatabase = ({ addresses, database = "SYSTEMDB" }) => addresses[0]?.port === SYSTEM_PORT && database.toUpperCase() === "SYSTEMDB";
var hana = {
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
    adaptUrl: (text2, url) => isSystemDatabase(url) ? text2 : text2.replace(/(?<=[?&])databaseName=[^&]*&?/i, "").replace(/[?&]$/, ""),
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
          jdbcUrl: (host, port) => `jdbc:sap://${host}:${port}/`,
          statements: [statement]
        }
      };
    }
  }
};

// src/engines/mariadb.ts
init_secrets();

// src/engines/mysql-family.ts
var name = (text2) => quoted(text2, "`");
var text = (value) => literal2(value.replaceAll("\\", "\\\\"));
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
var MYSQL_PROTOCOL = {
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
    const [[, create2 = ""] = []] = await connection.query(`SHOW CREATE DATABASE ${name(database)}`);
    for (const statement of [`DROP DATABASE ${name(database)}`, create2, `USE ${name(database)}`])
      await connection.query(statement);
  }
};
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
      const variables = Object.entries({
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
          prefixes.flatMap((prefix) => variables.map(([key, value]) => [`${prefix}_${key}`, value]))
        ),
        flags: tune ? ["--innodb-flush-log-at-trx-commit=0", "--innodb-doublewrite=0", "--sync-binlog=0"] : [],
        dataDirectory: "/var/lib/mysql",
        provision: plain ? void 0 : { ...root, statements: accountStatements(request) },
        grant: lacksRights ? { ...root, statements: [grantEverything(username)] } : void 0
      };
    }
  };
}

// src/engines/mariadb.ts
var mariadb = {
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

// src/engines/mysql.ts
init_secrets();
var mysql = {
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
    adaptUrl(text2, { parameters }) {
      const plainText = /^(false|disable)/i.test(parameters?.get("sslmode") ?? parameters?.get("usessl") ?? "");
      return plainText && !parameters?.has("allowpublickeyretrieval") ? `${text2}&allowPublicKeyRetrieval=true` : text2;
    }
  }
};

// src/engines/oracle.ts
var PL_SQL = /^(DECLARE|BEGIN|<<|CREATE\s+(OR\s+REPLACE\s+)?((NON)?EDITIONABLE\s+)?(FUNCTION|PROCEDURE|PACKAGE|TRIGGER|TYPE|LIBRARY))/i;
var emptySchema = emptyWith({
  after: `SELECT 'DROP ' || object_type || ' "' || object_name || '"' || DECODE(object_type, 'TYPE', ' FORCE') FROM user_objects
    WHERE object_type IN ('SEQUENCE', 'PROCEDURE', 'FUNCTION', 'PACKAGE', 'SYNONYM', 'TYPE') AND generated = 'N'`
});
var oracle = {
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
    adaptUrl(text2, { sid, database = "" }) {
      const service = database.toUpperCase() === "FREE" ? "FREEPDB1" : database;
      if (!sid && service === database) return text2;
      const at = text2.lastIndexOf("@");
      const target = text2.slice(at).replace(
        /\(\s*(sid|service_name)\s*=[^)]*\)|[:/]\w+(?=$|\?)/i,
        (old) => old.startsWith("(") ? `(SERVICE_NAME=${service})` : `/${service}`
      );
      return text2.slice(0, at) + target;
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
          jdbcUrl: (host, port) => `jdbc:oracle:thin:@//${host}:${port}/${system ? root : database}`,
          statements: [`ALTER USER ${username} IDENTIFIED BY "${password}" REPLACE "${first2}"`]
        }
      };
    }
  }
};

// src/engines/sqlserver.ts
var TRANSACT_SQL = {
  opaque: /\[(?:[^\]]+|\]\])*(?:\]|$)/y,
  nestedComments: true,
  endLine: /[ \t]*GO(?:[ \t]+(\d{1,4}))?[ \t]*;?[ \t]*(?:--.*)?$/imy,
  continues: () => true
};
var name2 = (text2) => quoted(text2, "[", "]");
var isAdmin = (username) => username.toLowerCase() === "sa";
var sqlserver = {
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
        ...database ? [`IF DB_ID(N${literal2(database)}) IS NULL CREATE DATABASE ${name2(database)}`] : [],
        ...isAdmin(username) ? [] : [
          `CREATE LOGIN ${name2(username)} WITH PASSWORD = N${literal2(password)}, CHECK_POLICY = OFF`,
          `ALTER SERVER ROLE sysadmin ADD MEMBER ${name2(username)}`
        ]
      ];
      const jdbcUrl = (host, port) => url.target.startsWith("jtds:") ? `jdbc:jtds:sqlserver://${host}:${port}/master` : `jdbc:sqlserver://${host}:${port};trustServerCertificate=true`;
      return {
        env: { ACCEPT_EULA: "Y", MSSQL_SA_PASSWORD: adminPassword },
        provision: { username: "sa", password: adminPassword, database: "master", jdbcUrl, statements }
      };
    }
  }
};

// src/engines/sybase.ts
var sybase = {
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
          `IF SUSER_ID('${username}') IS NULL EXEC sp_addlogin '${username}', ${literal2(password)}`,
          `GRANT ROLE sa_role TO ${username}`
        ]
      ];
      const jdbcUrl = (host, port) => `jdbc:${url.target.startsWith("jtds:") ? "jtds:sybase://" : "sybase:Tds:"}${host}:${port}/master`;
      return { provision: { username: "sa", password: SA_PASSWORD, database: "master", jdbcUrl, statements } };
    }
  }
};

// src/engines/tidb.ts
init_secrets();
var tidb = {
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

// src/engines/registry.ts
var generic = {};
var ENGINES = {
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
var ENGINE_NAMES = Object.keys(ENGINES);
function containerOf(name3) {
  return ENGINES[name3].container ?? { seconds: 300, launch: () => ({}) };
}

// src/engines/sql/connection.ts
var LoginRefused = class extends Error {
};
var CONNECT_TIMEOUT = 1e4;

// src/databases/external.ts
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
var import_node_crypto6 = require("node:crypto");
init_address();
init_connection_keys();
init_errors();

// src/databases/login.ts
init_async();
init_errors();
init_retry();
init_time();

// src/databases/client.ts
var import_node_path14 = __toESM(require("node:path"), 1);

// src/databases/sql/jdbc.ts
var import_node_path13 = __toESM(require("node:path"), 1);
var import_node_readline = require("node:readline");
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
    [JVM_HELPER, ...classpath].join(import_node_path13.default.delimiter),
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
      stderr?.on("data", (text2) => {
        complaints = `${complaints}${text2}`.slice(-2e3);
      });
    }
  });
  const lines = (0, import_node_readline.createInterface)({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(...fields) {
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
      const [version = ""] = await ask("open", jdbcUrl, username, password, driverClass, probe);
      return {
        version,
        async query(sql) {
          const [width, ...cells] = await ask("query", sql);
          const columns = Number(width) || 1;
          return Array.from(
            { length: cells.length / columns },
            (_, row) => cells.slice(row * columns, (row + 1) * columns)
          );
        },
        dropTables: async () => void await ask("drop"),
        close: async () => void await ask("close")
      };
    }
  };
}

// src/databases/sql/mysql.ts
init_errors();

// src/databases/sql/sockets.ts
var import_node_net = require("node:net");
function socketPool() {
  const sockets = /* @__PURE__ */ new Set();
  return {
    create() {
      const socket = new import_node_net.Socket().setNoDelay();
      sockets.add(socket);
      return socket.on("close", () => sockets.delete(socket));
    },
    dispose() {
      for (const socket of sockets) socket.destroy();
    }
  };
}

// src/databases/sql/tls.ts
var import_node_fs7 = require("node:fs");
init_address();
function tlsChoices(mode, host, rootCertificate) {
  const unverified = { rejectUnauthorized: false };
  const name3 = mode?.toLowerCase() ?? "";
  if (/^(disable|false)/.test(name3)) return [void 0];
  if (/^(require|trust)/.test(name3)) return [unverified];
  if (!/^(verify|true)/.test(name3)) return isLoopback(host) ? [void 0, unverified] : [unverified, void 0];
  const ca = rootCertificate && !rootCertificate.startsWith("classpath:") ? (0, import_node_fs7.readFileSync)(rootCertificate, "utf8") : void 0;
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
    async open({ jdbcUrl, host, port = 3306, database, username, password }) {
      const { createConnection } = await Promise.resolve().then(() => __toESM(require("./mysql2.js"), 1));
      const { parameters = /* @__PURE__ */ new Map() } = parseJdbcUrl(jdbcUrl);
      const legacy = parameters.get("requiressl") === "true" ? "require" : parameters.get("usessl")?.replace("true", "prefer");
      return withTls(
        tlsChoices(parameters.get("sslmode") ?? legacy, host, parameters.get("serversslcert")),
        async (tls) => {
          const connection = await createConnection({
            host,
            port,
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
            stream: () => sockets.create().connect(port, host)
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
init_errors();
function postgresClient() {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port, database, username, password }) {
      const { Client } = await Promise.resolve().then(() => __toESM(require("./pg.js"), 1));
      const { parameters = /* @__PURE__ */ new Map() } = parseJdbcUrl(jdbcUrl);
      const mode = parameters.get("sslmode") ?? parameters.get("ssl");
      return withTls(tlsChoices(mode, host, parameters.get("sslrootcert")), async (tls) => {
        const client = new Client({
          host,
          port,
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
        const query = async (text2, values) => ([await client.query({ text: text2, values, rowMode: "array" })].flat().at(-1)?.rows ?? []).map(
          (row) => row.map(String)
        );
        try {
          await client.connect();
          const schema = parameters.get("currentschema");
          if (schema) await query("select set_config('search_path', $1, false)", [schema]);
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
  const open4 = /* @__PURE__ */ new Set();
  return {
    dispose() {
      for (const database of open4) database.close();
    },
    async open({ database: file }) {
      const options = { enableForeignKeyConstraints: false, enableDoubleQuotedStringLiterals: true };
      const database = new DatabaseSync(file, options);
      open4.add(database);
      const query = async (sql) => {
        const statement = database.prepare(sql);
        statement.setReadBigInts(true);
        return statement.all().map((row) => Object.values(row).map(String));
      };
      const close = async () => {
        open4.delete(database);
        database.close();
      };
      return { version: `SQLite ${await query("select sqlite_version()")}`, query, close };
    }
  };
}

// src/databases/client.ts
function builtInSqlite({ engine, profile, connection }) {
  const hasOwnDriver = !!profile.version || profile.jars.length > 0 || !!profile.dependencies?.length;
  return engine === "sqlite" && !hasOwnDriver && import_node_path14.default.isAbsolute(connection.database) ? nodeSqlite() : void 0;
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
    const { host = login.host, port = login.port } = addresses[attempts++ % addresses.length] ?? {};
    return client.open({ ...login, host, port });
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

// src/databases/plan/connection.ts
init_address();
init_connection_keys();
function moveTo(plan, host, port) {
  const { connection, profile } = plan;
  const defaultPort = ENGINES[plan.engine].port;
  const isOld = (name3) => name3 === connection.host || isLoopback(name3) && isLoopback(connection.host);
  const { target } = parseJdbcUrl(connection.jdbcUrl);
  const follow = (key, text2) => {
    const url = parseJdbcUrl(text2);
    const [address] = url.addresses;
    if (address) {
      const sameKind = url.target.split(":")[0] === target.split(":")[0];
      const same = isOld(address.host) && (address.port ?? (sameKind && defaultPort)) === connection.port;
      return same ? withAddress(text2, host, port, defaultPort) : text2;
    }
    if (/port(_?number)?$/i.test(key) && text2 === String(connection.port)) return String(port);
    if (/(server_?name|(db|database|datasource|pg)[._]?host)$/i.test(key) && isOld(text2)) return host;
    return text2.replace(
      /(?<![\w.-])(\[[\da-f:]+\]|[\w.-]+):(\d+)\b/gi,
      (old, name3, number2) => isOld(name3.replace(/[[\]]/g, "")) && Number(number2) === connection.port ? `${bracketed(host)}:${port}` : old
    );
  };
  const followAll = (texts) => Object.fromEntries(Object.entries(texts).map(([key, text2]) => [key, follow(key, text2)]));
  const jdbcUrl = withAddress(connection.jdbcUrl, host, port, defaultPort);
  return {
    ...plan,
    profile: { ...profile, env: followAll(profile.env), buildProperties: followAll(profile.buildProperties ?? {}) },
    connection: { ...connection, jdbcUrl, host, port },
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
var import_node_path15 = __toESM(require("node:path"), 1);

// src/shared/outputs.ts
init_suggest();
var OUTPUT_VARIABLES = {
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
var OUTPUT_REFERENCE = /\$\{db\.([\w-]+)\}/g;
function isOutput(name3) {
  return Object.hasOwn(OUTPUT_VARIABLES, name3);
}

// src/databases/container/arguments.ts
var OWN_VARIABLES = /^(PATH|HOME|TMPDIR|LD_\w+|DOCKER_\w+|CONTAINERS?_\w+|XDG_\w+)$/;
function containerEnv({ profile, connection: { username, password, database } }) {
  const account = new Map(Object.entries({ username, password, database }));
  const expand2 = (text2) => text2.replace(OUTPUT_REFERENCE, (token, name3) => account.get(name3) ?? token);
  return Object.fromEntries(Object.entries(profile.container.env).map(([name3, text2]) => [name3, expand2(text2)]));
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
  const isServer = program === void 0 || containerOf(engine).servers?.includes(import_node_path15.default.posix.basename(program));
  const flags = isServer ? [...launch.flags ?? [], ...args] : args;
  return flags.length > 0 && isServer ? [...image.command, ...flags] : flags;
}
function splitOption(option) {
  return /^(--?[\w-]+)\s+(.+)$/s.exec(option)?.slice(1) ?? [option];
}
function runArguments({ plan, launch, image, network, wrapper }, tune) {
  const options = plan.profile.container.options.flatMap(splitOption);
  const variables = Object.entries({ ...launch.env, ...containerEnv(plan) });
  const command = commandOf(plan, launch, image);
  const wrapped = [launch.dataDirectory ?? "", ...image.entrypoint, ...command.length > 0 ? command : image.command];
  return {
    args: [
      ...network,
      ...variables.flatMap(([name3, value]) => ["--env", OWN_VARIABLES.test(name3) ? `${name3}=${value}` : name3]),
      ...tune ? memoryMount(launch, image, options) : [],
      ...launch.options ?? [],
      ...options,
      ...wrapper ? ["--entrypoint", "sh", image.reference, "-c", wrapper, ...wrapped] : [image.reference, ...command]
    ],
    env: Object.fromEntries(variables.filter(([name3]) => !OWN_VARIABLES.test(name3)))
  };
}

// src/databases/container/create.ts
var import_promises7 = require("node:fs/promises");
var import_node_path16 = __toESM(require("node:path"), 1);
init_time();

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

// src/databases/container/create.ts
var CREATE_LIMIT = 10 * MINUTE;
var FINISH_FIRST = 10 * SECOND;
async function copyIn({ runtime, name: name3 }, file, context) {
  const staging = import_node_path16.default.join(context.directory, "upload");
  await (0, import_promises7.mkdir)(staging, { recursive: true });
  await (0, import_promises7.writeFile)(import_node_path16.default.join(staging, file.name), file.content);
  await Promise.all([(0, import_promises7.chmod)(staging, 511), (0, import_promises7.chmod)(import_node_path16.default.join(staging, file.name), 438)]);
  try {
    return await runtimeCommand(runtime, ["cp", staging, `${name3}:${file.directory}`], context);
  } finally {
    await (0, import_promises7.rm)(staging, { recursive: true });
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
function imageOf(reference, { Id: id = "", Config = {} }) {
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
    if (found) return { present: imageOf(name3, found) };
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
  return imageOf(reference, (await inspect(runtime, "image", reference, context)).found ?? {});
}

// src/databases/container/network.ts
var import_promises8 = require("node:dns/promises");
var import_promises9 = require("node:fs/promises");
var import_node_os4 = require("node:os");
var import_node_path17 = __toESM(require("node:path"), 1);
init_address();
init_files();
var DEFAULT_NETWORKS = ["bridge", "podman"];
async function endpointOf(runtime, context) {
  const { env } = context.settings;
  const { DOCKER_HOST, DOCKER_CONTEXT, CONTAINER_HOST } = runtime.env;
  if (runtime.command === "podman") return CONTAINER_HOST ?? "";
  if (DOCKER_HOST) return DOCKER_HOST;
  const config = await (0, import_promises9.readFile)(
    import_node_path17.default.join(env.DOCKER_CONFIG ?? import_node_path17.default.join((0, import_node_os4.homedir)(), ".docker"), "config.json"),
    "utf8"
  ).catch(() => "");
  if (!DOCKER_CONTEXT && !config.includes('"currentContext"')) return "";
  return (await runtimeCommand(runtime, ["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"], context)).stdout;
}
async function ownNetworks(runtime, context) {
  if (!["/.dockerenv", "/run/.containerenv"].some(kindOf)) return [];
  const mounts = await (0, import_promises9.readFile)("/proc/self/mountinfo", "utf8").catch(() => "");
  const self = /containers\/([\da-f]{64})\/(?:userdata\/)?hostname /.exec(mounts)?.[1] ?? (0, import_node_os4.hostname)();
  const { found } = await inspect(runtime, "container", self, context);
  return Object.keys(found?.NetworkSettings?.Networks ?? {}).filter((name3) => name3 !== "host" && name3 !== "none");
}
async function findRoute(runtime, context) {
  const [networks, endpoint] = await Promise.all([ownNetworks(runtime, context), endpointOf(runtime, context)]);
  const network = networks.find((name3) => !DEFAULT_NETWORKS.includes(name3)) ?? networks[0];
  if (network) return { kind: "shared", network, named: !DEFAULT_NETWORKS.includes(network) };
  const host = /^(tcp|ssh|https?):/.test(endpoint) ? URL.parse(endpoint)?.hostname.replace(/[[\]]/g, "") : void 0;
  if (!host || isLoopback(host)) return { kind: "published", host: "127.0.0.1", bind: "127.0.0.1", local: true };
  const { address } = await (0, import_promises8.lookup)(host, { verbatim: false }).catch(() => ({ address: host }));
  return { kind: "published", host, bind: address, local: false };
}

// src/databases/container/ports.ts
var import_node_crypto5 = require("node:crypto");
var import_promises10 = require("node:fs/promises");
var import_node_net2 = require("node:net");
var import_node_os5 = require("node:os");
var import_node_path18 = __toESM(require("node:path"), 1);
init_errors();
init_files();
init_process_id();
var OTHER_PORTS = [2e4, 32e3];
function isTaken(host, port) {
  return new Promise((resolve) => {
    const server = (0, import_node_net2.createServer)();
    server.once("error", (error2) => resolve(codeOf(error2) === "EADDRINUSE" || codeOf(error2) === "EACCES"));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}
async function reservePort(port, { undoLog, id }) {
  const file = import_node_path18.default.join((0, import_node_os5.tmpdir)(), `db-matrix-ports-${process.getuid?.() ?? "user"}`, String(port));
  const owner = JSON.stringify({ id, ...processIdOf() });
  await undoLog.record({ kind: "port", file, owner });
  try {
    await (0, import_promises10.mkdir)(import_node_path18.default.dirname(file), { recursive: true, mode: 448 });
    const held = await ifPresent((0, import_promises10.readFile)(file, "utf8"));
    if (held !== void 0 && !(held && isRunning(JSON.parse(held)))) await (0, import_promises10.rm)(file, { force: true });
    await (0, import_promises10.writeFile)(file, owner, { flag: "wx" });
    return true;
  } catch (error2) {
    return codeOf(error2) !== "EEXIST";
  }
}
async function claimPort(wanted, local, context) {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = attempt === 0 && wanted || (0, import_node_crypto5.randomInt)(...OTHER_PORTS);
    if (local && (await isTaken("127.0.0.1", port) || await isTaken("::1", port))) continue;
    if (await reservePort(port, context)) return port;
  }
  throw new Failure("No free port was found.", { remedy: 'Run "db-matrix down --all".' });
}

// src/databases/container/prepare.ts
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
init_async();
init_time();
var LIMIT = 5 * SECOND;
async function countLogins(plan, context) {
  const count2 = ENGINES[plan.engine].countLogins;
  if (!count2) return void 0;
  const client = await openClient(plan, context);
  const ask = async () => {
    const connection = await client.open(plan.connection);
    const counts = await count2(connection);
    await connection.close();
    return counts;
  };
  try {
    return await unlessAborted(AbortSignal.any([context.signal, timeLimit(LIMIT)]), ask());
  } catch {
    return void 0;
  } finally {
    await client.dispose();
  }
}
function hadOtherLogins(before, after, ours) {
  if (!before || !after) return void 0;
  let changes = 0;
  for (const key of Object.keys({ ...before, ...after })) changes += Math.abs((after[key] ?? 0) - (before[key] ?? 0));
  return changes < ours ? void 0 : changes > ours;
}

// src/databases/container/traffic.ts
init_proc();
var FILES = ["snmp", "dev"];
var READ_COMMAND = ["cat", ...FILES.map((name3) => `/proc/net/${name3}`)];
var CLOSING_SEGMENTS = 3;
function parseTraffic(text2) {
  const [names = [], values = []] = (text2.match(/^Tcp: .*/gm) ?? []).map((line) => line.split(" "));
  const tcp = (name3) => Number(values[names.indexOf(name3)]);
  const loopbackPackets = Number(/^\s*lo:\s*\d+\s+(\d+)/m.exec(text2)?.[1]);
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
    randomPassword: `Dm1_${(0, import_node_crypto6.randomBytes)(10).toString("hex")}`,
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
    const { port } = plan.connection;
    if (port) await reservePort(port, context);
    if (ref) await removeContainers({ kind: "container", runtime: ref.runtime, owner: context.id }, context.signal);
    return start(wanted, context, port);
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
var import_promises12 = require("node:fs/promises");
var import_node_path20 = __toESM(require("node:path"), 1);

// src/databases/file-witness.ts
var import_promises11 = require("node:fs/promises");
var import_node_path19 = __toESM(require("node:path"), 1);
init_digest();
async function filesOf({ plan }, { settings }) {
  const file = import_node_path19.default.resolve(settings.projectDir, plan.connection.database.replace(/^file:/, ""));
  const directory = import_node_path19.default.dirname(file);
  const names = await (0, import_promises11.readdir)(directory).catch(() => []);
  if (plan.freshFile) return [directory, ...names.map((name4) => import_node_path19.default.join(directory, name4))];
  const name3 = import_node_path19.default.basename(file);
  const isOfDatabase = (other) => other === name3 || /^(\.\w+)+$|^-(wal|shm|journal)$/.test(other.slice(name3.length));
  return names.filter((other) => other.startsWith(name3) && isOfDatabase(other)).map((other) => import_node_path19.default.join(directory, other));
}
async function stateOf(database, context) {
  const states = [];
  for (const file of await filesOf(database, context)) {
    const stats = await (0, import_promises11.stat)(file, { bigint: true }).catch(() => void 0);
    const lastRead = database.plan.freshFile && stats?.isFile() ? stats.atimeNs : "";
    states.push(`${file} ${stats?.size} ${stats?.mtimeNs} ${lastRead}`);
  }
  return digest(states);
}
var isInMemory = ({ connection }) => !!parseJdbcUrl(connection.jdbcUrl).inMemory;
var fileWitness = {
  async mark(database, context) {
    if (isInMemory(database.plan)) return "";
    if (database.plan.freshFile) await (0, import_promises11.utimes)(database.plan.connection.database, 0, /* @__PURE__ */ new Date()).catch(() => {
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
  const file = import_node_path20.default.join(directory, "data", import_node_path20.default.basename(plan.connection.database));
  await (0, import_promises12.rm)(import_node_path20.default.dirname(file), { recursive: true, force: true });
  await (0, import_promises12.mkdir)(import_node_path20.default.dirname(file));
  await (0, import_promises12.writeFile)(file, "");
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

// src/integrations/receipts.ts
var import_node_path21 = __toESM(require("node:path"), 1);
init_files();
async function isSurefireReport(file) {
  if (!/^(surefire|failsafe)-reports$/.test(import_node_path21.default.basename(import_node_path21.default.dirname(file)))) return false;
  for await (const start3 of chunksOf(file)) return /-test-report[\d.-]*\.xsd|name="surefire\./.test(start3.toString());
  return false;
}
function isGradleReport(file) {
  return kindOf(import_node_path21.default.join(import_node_path21.default.dirname(file), "binary")) === "directory";
}
var OR_TURN_OFF = "If the tests need only the variables, set integrate to false";
async function droppedIntegration(profileDirectory, reports) {
  const hasReceipt = (tool) => kindOf(import_node_path21.default.join(profileDirectory, `${tool}.receipt`));
  for (const report of reports) {
    if (!hasReceipt("maven") && await isSurefireReport(report)) {
      return `Maven ran the tests without the profile: its extension was not loaded. Keep what set-up puts in MAVEN_OPTS or MAVEN_DEBUG_OPTS, and give -Dmaven.ext.class.path in MAVEN_OPTS before set-up. ${OR_TURN_OFF}`;
    }
    if (!hasReceipt("gradle") && isGradleReport(report)) {
      return `Gradle ran the tests without the profile: its init script was not run. Keep what set-up puts in GRADLE_OPTS or JAVA_OPTS, and name another Gradle home in GRADLE_USER_HOME before set-up. ${OR_TURN_OFF}`;
    }
  }
  return void 0;
}

// src/integrations/runners.ts
var import_node_fs8 = require("node:fs");
var import_node_path22 = __toESM(require("node:path"), 1);
init_files();
var NODE_REPORTERS = "--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml";
var REPORT_FLAGS = {
  vitest: "--reporter=default --reporter=junit --outputFile.junit=junit.xml",
  jest: "--reporters=default --reporters=jest-junit",
  mocha: "--reporter=xunit --reporter-option=output=junit.xml"
};
var JVM_ADVICE = "If the build sets the URL, take it from a property that the profile sets in build-properties. If the code does, make it read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD";
var GENERAL_ADVICE = `Make the tests connect to DATABASE_URL, or set the variable that they read in the profile's "env"`;
var RUNNERS = [
  {
    command: /\bturbo\b/,
    connect: "Turborepo hides variables from tasks: list DATABASE_URL in passThroughEnv, or add --env-mode=loose"
  },
  { command: /\b(mvn|gradle)/, files: ["pom.xml", "build.gradle", "build.gradle.kts"], connect: JVM_ADVICE },
  {
    command: /manage\.py|django-admin/,
    report: "run the tests with pytest-django and --junitxml=junit.xml",
    connect: "Set DATABASES from DATABASE_URL, as dj-database-url does"
  },
  { command: /\bpy\.?test\b/, report: "add --junitxml=junit.xml" },
  { command: /\bunittest\b/, report: "run the tests with pytest --junitxml=junit.xml" },
  {
    command: /\bgo test\b|\bgotestsum\b/,
    files: ["go.mod"],
    report: "run the tests with gotestsum --junitfile junit.xml",
    connect: 'Make the tests open DB_GO_DSN, or give it to the variable that they read: env: { NAME: "${db.go-dsn}" }'
  },
  { command: /\bvitest\b/, report: `add ${REPORT_FLAGS.vitest}` },
  { command: /\bjest\b/, report: `install jest-junit, and add ${REPORT_FLAGS.jest}` },
  { command: /\bmocha\b/, report: `add ${REPORT_FLAGS.mocha}` },
  { command: /\s--test(?![\w-])/, report: `add ${NODE_REPORTERS}` },
  {
    command: /\bdotnet\b/,
    report: "add --logger trx",
    connect: 'Make the tests open DB_ADO_NET, or set env: { ConnectionStrings__NAME: "${db.ado-net}" }'
  },
  {
    command: /\brspec\b/,
    report: "install rspec_junit_formatter, and add --format RspecJunitFormatter --out junit.xml"
  },
  { command: /\b(rails|rake)\b/, report: "install minitest-reporters, and set MINITEST_REPORTER=JUnitReporter" },
  { command: /\b(phpunit|pest)\b/, report: "add --log-junit junit.xml" },
  { command: /\bcargo\b/, report: 'use cargo-nextest, with path = "junit.xml" under [profile.default.junit]' }
];
function expandedCommand(command, cwd) {
  const line = command.join(" ");
  if (!/\b(npm|pnpm|yarn|bun)\b/.test(line)) return line;
  try {
    return `${line} ${JSON.parse((0, import_node_fs8.readFileSync)(import_node_path22.default.join(cwd, "package.json"), "utf8").trim()).scripts.test}`;
  } catch {
    return line;
  }
}
function runnerIn(command, cwd) {
  const line = expandedCommand(command, cwd);
  return RUNNERS.find((runner) => runner.command.test(line));
}
function reportAdvice(command, cwd) {
  const report = runnerIn(command, cwd)?.report;
  return report && `For one, ${report}`;
}
function connectionAdvice(command, cwd) {
  const byFiles = () => RUNNERS.find(({ files }) => files?.some((name3) => kindOf(import_node_path22.default.join(cwd, name3))));
  return (runnerIn(command, cwd) ?? byFiles())?.connect ?? GENERAL_ADVICE;
}

// src/databases/database.ts
init_connection_keys();

// src/profiles/draft.ts
init_errors();

// src/databases/database.ts
init_digest();
init_errors();

// src/databases/plan/make.ts
init_coordinates();

// src/engines/drivers.ts
init_coordinates();

// src/databases/plan/make.ts
init_connection_keys();
init_java();

// src/databases/plan/classify.ts
init_address();
init_connection_keys();

// src/profiles/select.ts
init_errors();
init_files();
init_glob2();
init_suggest();

// src/databases/database.ts
async function describeDeath(database, signal) {
  const { monitor } = providerOf(database.plan);
  const cause = await monitor?.causeOfDeath(database, signal);
  if (!monitor || !cause) return void 0;
  const sentence = `The database of "${database.plan.profile.name}" ${cause} while it was in use.`;
  return cause === "was removed" ? sentence : `${sentence} ${await endOfLog(monitor, database, signal)}`;
}

// src/setup/teardown.ts
init_interrupt();
init_process_id();
init_retry();
init_time();

// src/setup/setup.ts
var import_node_crypto7 = require("node:crypto");
var import_promises13 = require("node:fs/promises");
var import_node_path23 = __toESM(require("node:path"), 1);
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
var setUpsIn = (home) => import_node_path23.default.join(home, "state", "set-ups");
var TornDown = class extends Failure {
  constructor(profile) {
    super(`"${profile}" was torn down by another command.`);
  }
};
async function readJson(file) {
  const text2 = await ifPresent((0, import_promises13.readFile)(file, "utf8"));
  try {
    return text2 === void 0 ? void 0 : JSON.parse(text2);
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
    this.directory = import_node_path23.default.join(setUpsIn(home), name3);
    this.lock = new Lock(home, name3);
  }
  /** A project has one kept set-up of each profile. */
  static ofKept(profile, { home, projectDir }) {
    return new _Slot(home, digest([projectDir, profile.name]));
  }
  static unique(home) {
    return new _Slot(home, (0, import_node_crypto7.randomBytes)(8).toString("hex"));
  }
  static async all(home) {
    return (await ifPresent((0, import_promises13.readdir)(setUpsIn(home))) ?? []).map((name3) => new _Slot(home, name3));
  }
  /** In whichever format. */
  header() {
    return readJson(import_node_path23.default.join(this.directory, HEADER_FILE)).catch(() => void 0);
  }
  /** The set-up that is here, if this release knows its format. */
  async open() {
    const header = await this.header();
    return header?.format === STATE_FORMAT ? new Setup(this, header) : void 0;
  }
  /** The header is written last and removed first, so a directory without one is what a kill has left of either. */
  isRemnant() {
    return !!kindOf(this.directory) && !kindOf(import_node_path23.default.join(this.directory, HEADER_FILE));
  }
  async clear() {
    await (0, import_promises13.rm)(import_node_path23.default.join(this.directory, HEADER_FILE), { force: true });
    await (0, import_promises13.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }
  /** The caller holds the lock. */
  async create({ name: name3, baseName }, settings, kept) {
    if (this.isRemnant()) await this.clear();
    if (kindOf(this.directory)) {
      throw new Failure(`"${name3}" was set up by a newer db-matrix, or its state is damaged.`, {
        remedy: `Run "db-matrix down" with that release, or remove ${this.directory}.`
      });
    }
    await (0, import_promises13.mkdir)(import_node_path23.default.dirname(this.directory), { recursive: true });
    await (0, import_promises13.mkdir)(this.directory, { mode: 448 });
    const header = {
      format: STATE_FORMAT,
      id: (0, import_node_crypto7.randomBytes)(8).toString("hex"),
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
    await replaceFile(import_node_path23.default.join(this.directory, HEADER_FILE), JSON.stringify(header), PRIVATE);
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
    return readJson(import_node_path23.default.join(this.directory, `${name3}.json`));
  }
  write(name3, value) {
    return this.#save(import_node_path23.default.join(this.directory, `${name3}.json`), value);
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
    const check = () => {
      const isWanted = !!kindOf(import_node_path23.default.join(this.directory, HEADER_FILE)) && !kindOf(import_node_path23.default.join(this.directory, "stop.json"));
      if (!isWanted) stopped.abort(new TornDown(this.header.profile));
    };
    const timer = setInterval(check, STOP_INTERVAL).unref();
    return {
      context: { ...context, signal: AbortSignal.any([context.signal, stopped.signal]) },
      unwatch: () => clearInterval(timer)
    };
  }
  async record(step) {
    this.#lastStepNumber = Math.max(this.#lastStepNumber + 1, Date.now() * 1e3);
    const file = import_node_path23.default.join(this.directory, "undo", `${this.#lastStepNumber}-${process.pid}.json`);
    await (0, import_promises13.mkdir)(import_node_path23.default.dirname(file)).catch(() => {
    });
    await this.#save(file, step);
    return { update: (changed) => this.#save(file, changed), forget: () => (0, import_promises13.rm)(file, { force: true }) };
  }
  /** The undo log, newest first. */
  async steps() {
    const directory = import_node_path23.default.join(this.directory, "undo");
    const names = (await ifPresent((0, import_promises13.readdir)(directory)) ?? []).filter((name3) => name3.endsWith(".json"));
    const steps = [];
    for (const name3 of names.sort(byCodeUnit).reverse()) {
      const file = import_node_path23.default.join(directory, name3);
      const step = await readJson(file);
      if (step) steps.push({ step, forget: () => (0, import_promises13.rm)(file, { force: true }) });
    }
    return steps;
  }
};

// src/integrations/files/overlays.ts
init_files();

// src/setup/undo.ts
init_overwrite();
init_errors();
init_interrupt();
init_process_tree();
init_time();

// src/profiles/variables.ts
var ENV_REFERENCE = /(\$?)\$\{env\.(\w+)(?::-([^}]{0,4096}))?\}/g;
function unsetProblem(name3, where) {
  return {
    severity: "error",
    message: `The environment variable ${name3} is not set.`,
    remedy: 'Set it (the reusable workflow takes it in its "env" secret), or give it a default in the profile.',
    ...where
  };
}
function expandEnv(text2, env, profile, where) {
  return text2.replace(ENV_REFERENCE, (reference, escaped, name3, fallback) => {
    if (escaped) return reference.slice(1);
    const value = Object.hasOwn(env, name3) ? env[name3] : void 0;
    if (value) profile.secrets.push(value);
    const result = value || (fallback ?? value);
    if (result === void 0) profile.unset.push(unsetProblem(name3, where()));
    return result ?? reference;
  });
}
function referencedValues(text2, env) {
  const found = { secrets: [], unset: [] };
  expandEnv(text2, env, found, () => ({}));
  return found.secrets;
}

// src/setup/hooks.ts
init_command();
init_errors();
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
  const variables = { ...applied.variables, ...applied.buildVariables };
  for (const output of ["container-id", "cache-hit"]) variables[variableOf(output)] = applied.outputs[output];
  return { title, script, cwd, variables, secrets: applied.secrets };
}
async function runHook({ title, script, cwd, variables, secrets }, options) {
  const { exitCode, timedOut } = await runCommand(shellCommand(withShellReferences(script), options.env), {
    ...options,
    cwd,
    env: { ...options.env, ...variables },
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

// src/setup/undo.ts
var AFTER_HOOK_LIMIT = 10 * MINUTE;

// src/setup/teardown.ts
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
async function isAbandoned(setup, settings) {
  const { kept, job, root } = setup.header;
  if (await setup.holderWithoutLock()) return false;
  const isOfEarlierJob = !!job && !!jobOf(settings) && job !== jobOf(settings) && root === settings.root;
  if (isOfEarlierJob || !kept || await setup.read("stop")) return true;
  const phase = await setup.phase();
  if (phase !== "starting") return phase !== "up";
  return !await hasWorker(setup) && !await setup.read("ready") && !await setup.read("failed");
}

// src/integrations/test-jvms.ts
var import_promises14 = require("node:fs/promises");
var import_node_path24 = __toESM(require("node:path"), 1);
init_files();
var receiptsIn = (profileDirectory) => import_node_path24.default.join(profileDirectory, "test-jvms");
async function readTestJvms(profileDirectory) {
  if (!profileDirectory) return { count: 0, isComplete: false, opened: [] };
  const receipts = [];
  for (const name3 of await ifPresent((0, import_promises14.readdir)(receiptsIn(profileDirectory))) ?? []) {
    receipts.push((await (0, import_promises14.readFile)(import_node_path24.default.join(receiptsIn(profileDirectory), name3), "utf8")).split("\n"));
  }
  return {
    count: receipts.length,
    isComplete: receipts.length > 0 && receipts.every((lines) => lines.includes("end")),
    opened: ENGINE_NAMES.filter((engine) => receipts.some((lines) => lines.includes(engine)))
  };
}
async function forgetTestJvms(profileDirectory) {
  if (profileDirectory) await (0, import_promises14.rm)(receiptsIn(profileDirectory), { recursive: true, force: true });
}

// src/setup/database.ts
var import_promises15 = require("node:fs/promises");
var import_node_path25 = __toESM(require("node:path"), 1);
init_assets();
init_errors();
init_files();
init_process();
init_process_id();
init_retry();
init_time();
var WORKER_LOG = "worker.log";
async function awaitRecord(setup, name3, isWriterAlive, signal) {
  const stopped = new Failure(`The set-up of "${setup.header.profile}" was stopped before it had finished.`, {
    remedy: "Set the profile up again."
  });
  const probe = async () => {
    const isAlive2 = await isWriterAlive();
    const failed = await setup.read("failed");
    if (failed?.length) throw new Failures(failed);
    const record2 = await setup.read(name3);
    if (!record2 && !isAlive2) throw stopped;
    return record2;
  };
  const record = await waitFor(probe, DAY, signal);
  if (!record) throw stopped;
  return record;
}
function databaseContext(setup, { settings, log, signal }) {
  const isFetching = async () => !!await setup.holder();
  const classpath = () => awaitRecord(setup, "loginClasspath", isFetching, signal);
  return { settings, log, signal, undoLog: setup, id: setup.header.id, directory: setup.directory, classpath };
}
async function awaitReady(setup, { log, signal }) {
  const wasInBackground = await setup.phase() === "starting";
  try {
    return await awaitRecord(setup, "ready", () => hasWorker(setup), signal);
  } finally {
    const said = wasInBackground && await ifPresent((0, import_promises15.readFile)(import_node_path25.default.join(setup.directory, WORKER_LOG), "utf8"));
    if (said) log.info(said.trimEnd());
  }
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

// src/run/tests.ts
init_command();
init_errors();
init_interrupt();
init_secrets();
init_time();

// src/run/find-reports.ts
var import_node_fs9 = require("node:fs");
var import_promises16 = require("node:fs/promises");
var import_node_path26 = __toESM(require("node:path"), 1);
var import_picomatch = __toESM(require_picomatch2(), 1);
init_digest();
init_files();
var NOT_BY_DEFAULT = [
  "!**/{*-classes,site-packages,vendor,testdata,fixtures,__fixtures__}/**",
  "!**/{build/resources,bin/Debug,bin/Release}/**"
];
var NEVER_SEARCHED = ["node_modules", ".git", ".gradle", ".db-matrix", ".nx", ".turbo"];
var NEVER_A_REPORT = /\.(class|jar|java|kt|scala|groovy|[cm]?[jt]sx?|map|pyc?|go|rs|rb|php|cs|dll|[acdho]|so|rlib|rmeta|html|css|json|md|sql|png|jpg|svg)$/i;
var TOOLS_DIRECTORIES = ["**/{surefire,failsafe}-reports/*.xml", "**/test-results/**/*.xml"];
var isInToolsDirectory = (0, import_picomatch.default)(TOOLS_DIRECTORIES, { dot: true });
var hasReportsName = (0, import_picomatch.default)([...TOOLS_DIRECTORIES, "**/{junit,TEST-}*.xml"], { dot: true, ignore: "**/src/**" });
function byStart(patterns, cwd) {
  const groups = /* @__PURE__ */ new Map();
  for (const { base, glob: glob2 } of patterns.map((pattern) => import_picomatch.default.scan(pattern))) {
    const start3 = import_node_path26.default.resolve(cwd, base);
    groups.set(start3, [...groups.get(start3) ?? [], glob2 || "**"]);
  }
  return groups;
}
async function candidatesBelow(directory, resultsRoot) {
  if (directory === resultsRoot) return [];
  const entries = await (0, import_promises16.readdir)(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const file = import_node_path26.default.join(directory, entry.name);
    if (entry.isDirectory()) return NEVER_SEARCHED.includes(entry.name) ? [] : candidatesBelow(file, resultsRoot);
    return NEVER_A_REPORT.test(entry.name) ? [] : [file];
  });
  return (await Promise.all(found)).flat();
}
function statOf(file) {
  try {
    return (0, import_node_fs9.statSync)(file, { bigint: true });
  } catch {
    return void 0;
  }
}
async function snapshotReports({ cwd, patterns: given, resultsRoot }) {
  const patterns = given.length > 0 ? given : ["**", ...NOT_BY_DEFAULT];
  const included = patterns.filter((pattern) => !pattern.startsWith("!"));
  const excluded = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const isExcluded = (0, import_picomatch.default)(excluded, { dot: true });
  const snapshot = /* @__PURE__ */ new Map();
  for (const [start3, globs] of byStart(included, cwd)) {
    if (isInside(resultsRoot, start3)) continue;
    const isIncluded = (0, import_picomatch.default)(globs, { dot: true });
    const below = async () => (await candidatesBelow(start3, resultsRoot)).filter((file) => isIncluded(displayPath(start3, file)));
    for (const file of kindOf(start3) === "directory" ? await below() : [start3]) {
      const stats = isExcluded(displayPath(cwd, file)) ? void 0 : statOf(file);
      if (stats?.isFile()) snapshot.set(file, { changed: stats.ctimeNs, size: stats.size });
    }
  }
  return snapshot;
}
async function withoutCopies(files, originals) {
  const kept = [...originals];
  for (const file of files) {
    const namesakes = kept.filter((other) => import_node_path26.default.basename(other) === import_node_path26.default.basename(file));
    const hashes = await Promise.all(namesakes.map((other) => hashFile(other)));
    if (hashes.length === 0 || !hashes.includes(await hashFile(file))) kept.push(file);
  }
  return kept;
}
async function compareReports(search, before) {
  const originals = [];
  const elsewhere = [];
  let leftOver = 0;
  for (const [file, { changed, size }] of await snapshotReports(search)) {
    const isFresh = before.get(file)?.changed !== changed || before.get(file)?.size !== size;
    const isExpected = search.patterns.length > 0 || hasReportsName(displayPath(search.cwd, file));
    if (!isFresh && !isExpected) continue;
    const kind = detectFormat(file);
    const isCutReport = kind === "no-xml" && isExpected && /\.(xml|trx)$/i.test(file);
    if (!isFormat(kind) && !isCutReport) continue;
    if (!isFresh) leftOver++;
    else if (search.patterns.length > 0 || isInToolsDirectory(displayPath(search.cwd, file))) originals.push(file);
    else elsewhere.push(file);
  }
  return { fresh: await withoutCopies(elsewhere, originals), leftOver };
}

// src/run/keep-files.ts
var import_node_buffer3 = require("node:buffer");
var import_promises18 = require("node:fs/promises");
var import_node_os6 = require("node:os");
var import_node_path28 = __toESM(require("node:path"), 1);

// src/report/redact.ts
var import_promises17 = require("node:fs/promises");
var import_node_path27 = __toESM(require("node:path"), 1);
init_escape_xml();
init_properties();
init_secrets();
var COUNT = /^(tests|total|failures|failed|errors?|skipped|time)=[\d.,]*$/;
var OUTCOME = /^(outcome|result|status|success|executed|is-config|retried)=[A-Za-z_]*$/;
var LONGEST_VALUE2 = 64 * 1024;
var escapeText = (text2) => text2.replace(/[&<>]|[^\t\n -\uffff]/g, escapeXml);
function withEscapedForms(secrets) {
  return secrets.flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    escapePropertyValue(secret),
    escapeXml(secret)
  ]);
}
var RedactedCopy = class {
  #target;
  #hide;
  #safeLength;
  #output = '<?xml version="1.0" encoding="UTF-8"?>\n';
  /** A text may come in parts, with a secret across two of them. */
  #text = "";
  /** How deep we are in an element that is left out. */
  #omittedDepth = 0;
  #isInTest = false;
  constructor(target, secrets) {
    this.#target = target;
    this.#hide = secretHider(withEscapedForms(secrets));
    this.#safeLength = safeLengthFinder(withEscapedForms(secrets));
  }
  open(element, attributes) {
    this.#endText();
    const namesProfile = element === "property" && attributes.name === PROFILE_PROPERTY;
    const isSuiteProperty = element === "property" && !this.#isInTest && !namesProfile;
    if (this.#omittedDepth > 0 || isSuiteProperty) {
      this.#omittedDepth++;
      return;
    }
    if (element === "testcase") this.#isInTest = true;
    this.#output += `<${element}`;
    for (const [name3, value = ""] of Object.entries(attributes)) {
      const isKept = namesProfile || COUNT.test(`${name3}=${value}`) || OUTCOME.test(`${name3}=${value}`);
      this.#output += ` ${name3}="${escapeXml(isKept ? value : this.#hide(value).slice(0, LONGEST_VALUE2))}"`;
    }
    this.#output += ">";
  }
  text(text2) {
    if (this.#omittedDepth === 0) this.#text += text2;
  }
  close(element) {
    this.#endText();
    if (element === "testcase") this.#isInTest = false;
    if (this.#omittedDepth > 0) this.#omittedDepth--;
    else this.#output += `</${element}>`;
  }
  /** TestNG's comment tells its copies from a report of their own. No other is kept. */
  comment(text2) {
    if (/^ Generated by org\.testng\.[\w.]+ $/.test(text2)) this.#output += `<!--${text2}-->`;
  }
  markAsCut() {
    this.#text = "";
    this.#output += "<!-- the original is cut or damaged here";
  }
  async pause() {
    this.#writeText(this.#safeLength(this.#text));
    await this.#target.writeFile(this.#output);
    this.#output = "";
  }
  #writeText(length) {
    this.#output += escapeText(this.#hide(this.#text.slice(0, length)));
    this.#text = this.#text.slice(length);
  }
  #endText() {
    this.#writeText(this.#text.length);
  }
};
async function copyXmlRedacted(from, to, secrets) {
  await (0, import_promises17.mkdir)(import_node_path27.default.dirname(to), { recursive: true });
  const draft = `${to}.part`;
  const target = await (0, import_promises17.open)(draft, "w");
  try {
    const copy = new RedactedCopy(target, secrets);
    await streamXml(from, copy).catch(() => copy.markAsCut());
    await copy.pause();
  } finally {
    await target.close();
  }
  await (0, import_promises17.rename)(draft, to);
}

// src/run/keep-files.ts
init_files();
init_read_text();
init_glob2();
init_secrets();
var LARGEST_MASKED_TEXT = 64 * MIB;
async function holdsSecret(file, secrets) {
  const forms = withEscapedForms(secrets).flatMap(secretForms);
  const needles = forms.flatMap(
    (form) => ["utf8", "utf16le", "latin1"].map((encoding) => Buffer.from(form, encoding))
  );
  if (needles.length === 0) return false;
  const overlap = Math.max(...needles.map(({ length }) => length));
  let window = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    window = Buffer.concat([window.subarray(-overlap), chunk]);
    if (needles.some((needle) => window.includes(needle))) return true;
  }
  return false;
}
async function plainTextOf(file) {
  if (/\.xml$/i.test(file) || (await (0, import_promises18.stat)(file)).size > LARGEST_MASKED_TEXT) return void 0;
  const bytes = await (0, import_promises18.readFile)(file);
  return (0, import_node_buffer3.isUtf8)(bytes) && !bytes.includes(0) && !bytes.subarray(0, 5).equals(Buffer.from("%PDF-")) ? bytes.toString() : void 0;
}
async function clean(file, secrets) {
  if (kindOf(file) !== "file") return (await (0, import_promises18.lstat)(file)).isSymbolicLink() ? "is a link to no file" : void 0;
  if (!(await (0, import_promises18.stat)(file)).isFile()) return void 0;
  if (isFormat(detectFormat(file))) {
    await copyXmlRedacted(file, file, secrets);
    return void 0;
  }
  if (!await holdsSecret(file, secrets)) return void 0;
  const text2 = await plainTextOf(file);
  if (text2 === void 0) return "holds a secret";
  await writeAtomically(file, hideSecrets(text2, withEscapedForms(secrets)));
  return void 0;
}
async function withhold(file) {
  const place = import_node_path28.default.join(await (0, import_promises18.mkdtemp)(import_node_path28.default.join((0, import_node_os6.tmpdir)(), "db-matrix-withheld-")), import_node_path28.default.basename(file));
  await (0, import_promises18.cp)(file, place);
  await (0, import_promises18.rm)(file);
  return place;
}
async function cleanResults(directory, secrets) {
  const notes = [];
  for (const file of await glob(directory, ["**", `!${RECORD_FILE}`], { followSymbolicLinks: false })) {
    const reason = await clean(file, secrets);
    if (reason)
      notes.push(`${displayPath(directory, file)} ${reason}, so it is withheld: it is now ${await withhold(file)}`);
  }
  return notes;
}
function safeParts(relativePath) {
  const encode = (mark) => `%${mark.charCodeAt(0).toString(16)}`;
  const parts = relativePath.split(/[\\/]/).filter(Boolean);
  return parts.map((part) => part.replace(/^\.|["<>:|*?\r\n]/g, encode));
}
async function copyReports(reports, cwd, directory, secrets) {
  for (const file of reports) {
    await copyXmlRedacted(file, import_node_path28.default.join(directory, "reports", ...safeParts(displayPath(cwd, file))), secrets);
  }
}

// src/run/server-errors.ts
var MOST_LINES2 = 20;
var LONGEST_LINE2 = 300;
var ERROR = /\b(ERROR|FATAL|PANIC)\b|\bORA-\d+|\bError: \d+|^[EF]\d{6} |Access denied/;
var DETAIL = /\b(DETAIL|HINT|STATEMENT): /;
function errorsInLog(log) {
  const found = [];
  let isInError = false;
  for (const line of log.split("\n")) {
    isInError = ERROR.test(line) || isInError && DETAIL.test(line);
    if (isInError) found.push(line.slice(0, LONGEST_LINE2));
  }
  return found.slice(-MOST_LINES2);
}

// src/run/use.ts
function mayServe(engine, plan) {
  const { protocol } = ENGINES[engine];
  if (engine === plan.engine) return true;
  return !!protocol && (protocol === ENGINES[plan.engine].protocol || plan.engine === "generic");
}
function jvmsRuleOutUse(plan, { isComplete, opened }) {
  const wouldBeSeen = ENGINE_NAMES.some((engine) => ENGINES[engine].openedClasses && mayServe(engine, plan));
  if (!isComplete || !wouldBeSeen || plan.engine === "generic") return false;
  return !!providerOf(plan).isInProcess || opened.length > 0;
}
function weighEvidence(plan, sighting, jvms, advice) {
  const others = jvms.opened.filter((engine) => !mayServe(engine, plan)).join(" and ");
  const openedOwn = jvms.opened.some((engine) => mayServe(engine, plan));
  if (sighting.use === "used" || sighting.use === "unknown" && openedOwn) {
    if (!others) return { use: "used" };
    const remark = `mixed use: the tests also opened ${others}, so some of them may not have run on this database`;
    return { use: "mixed", remark };
  }
  const unused = (why) => ({ use: "unused", remark: `not used: ${why}. ${advice}` });
  if (sighting.use === "unused") {
    if (others) return unused(`${sighting.why}, and the tests opened ${others} instead`);
    return unused(openedOwn ? `${sighting.why}, and the tests opened another server of its kind` : sighting.why);
  }
  if (jvmsRuleOutUse(plan, jvms)) {
    return unused(others ? `the tests opened ${others} instead` : `the tests never opened ${plan.engine}`);
  }
  const noReceipt = jvms.isComplete ? "" : ". Only a test JVM that Maven or Gradle forks could tell more";
  return { use: "unknown", remark: `use unknown: ${sighting.why}${noReceipt}` };
}
async function findUse(setup, command, cwd, context) {
  const request = await setup.read("request");
  if (!request) return { use: "unknown", remark: "use unknown: the profile was torn down" };
  const jvms = await readTestJvms(await profileDirectoryOf(setup));
  const advice = jvms.count > 0 ? JVM_ADVICE : connectionAdvice(command, cwd);
  return weighEvidence(request.plan, await sightingOf(setup, context), jvms, advice);
}

// src/run/tests.ts
var LOG_LINES3 = 2e4;
var UNCLAIMED_REPORTS = "commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are";
async function runTestCommand(setup, results, request) {
  const env = { ...request.env, DB_RESULTS_DIR: results.directory };
  const started = Date.now();
  try {
    const limit = (request.testTimeout ?? Number.POSITIVE_INFINITY) * SECOND;
    const options = { ...request, env, limit, interruptsAtLimit: true, undoLog: setup };
    const { exitCode, timedOut } = await runCommand(request.command, options);
    const testMs = Date.now() - started;
    if (timedOut) return { testMs, error: `the command was stopped after ${request.testTimeout} s (test-timeout)` };
    return { testMs, exitCode: request.signal.aborted ? void 0 : exitCode };
  } catch (error2) {
    return { error: errorText(error2, request.secrets) };
  }
}
async function describeSetup(setup, results, secrets) {
  const [database, drivers] = [await setup.read("ready"), await setup.read("drivers")];
  if (!database || !drivers) return {};
  const { monitor, isInProcess } = providerOf(database.plan);
  if (monitor) {
    const log = await monitor.log(database, LOG_LINES3, hurrySignal());
    await (0, import_promises19.writeFile)(import_node_path29.default.join(results.directory, "database.log"), hideSecrets(log, secrets));
  }
  const [driver] = drivers.classpath;
  const driverAsEngine = isInProcess && driver ? import_node_path29.default.basename(driver, ".jar") : void 0;
  return { server: database.version ?? driverAsEngine, setupMs: Math.max(database.setupMs, drivers.setupMs) };
}
async function serverErrorsOf(setup, secrets) {
  const [database, watch] = [await setup.read("ready"), await setup.read("watch")];
  const log = database && await providerOf(database.plan).monitor?.log(database, LOG_LINES3, hurrySignal(), watch?.since);
  return log ? errorsInLog(hideSecrets(log, secrets)) : void 0;
}
async function describeUse(setup, request, context) {
  const { use, remark } = await findUse(setup, request.command, request.cwd, { ...context, signal: hurrySignal() });
  const proof = (await setup.read("request"))?.plan.profile.proof ?? request.proof;
  return { use, useRemark: remark, proof, expectsTests: request.expectsTests };
}
async function reasonForDistrust(setup, reports, request) {
  if (!await setup.exists() || await setup.read("stop")) return "the profile was torn down during the tests";
  const death = await deathOf2(setup);
  if (death) return death;
  if (request.isSideBySide && reports.length > 0) return UNCLAIMED_REPORTS;
  const profileDirectory = await profileDirectoryOf(setup);
  return profileDirectory && droppedIntegration(profileDirectory, reports);
}
async function runTests(setup, results, request, context) {
  const { cwd, secrets } = request;
  const search = { cwd, patterns: request.reports, resultsRoot: results.root };
  const before = await snapshotReports(search);
  await beginWatch(setup, context);
  const ran = await runTestCommand(setup, results, request);
  const serverErrors = await serverErrorsOf(setup, secrets);
  const use = request.signal.aborted ? {} : await describeUse(setup, request, context);
  const { fresh, leftOver } = await compareReports(search, before);
  await (0, import_promises19.mkdir)(results.directory, { recursive: true });
  const notes = await cleanResults(results.directory, secrets).catch(async (error2) => {
    await results.begin(secrets);
    throw error2;
  });
  if (!request.isSideBySide) await copyReports(fresh, cwd, results.directory, secrets);
  const outcome = {
    ...await describeSetup(setup, results, secrets),
    ...ran,
    ...use,
    serverErrors,
    reportsAsked: request.reports.join(", ") || void 0,
    reportHint: reportAdvice(request.command, cwd),
    error: ran.error ?? await reasonForDistrust(setup, fresh, request),
    leftOver: leftOver || void 0,
    notes: notes.length > 0 ? notes : void 0
  };
  await results.finish(outcome, secrets);
  return outcome;
}

// src/setup/up.ts
init_errors();
init_retry();
init_time();

// src/integrations/caches.ts
init_tools();
init_build_tools();
function withCount(flags) {
  return /(^|\s)--?count=/.test(flags) ? flags : `${flags} -count=1`.trim();
}
function renewGoFlags({ GOFLAGS }, env) {
  return GOFLAGS ? { GOFLAGS: withCount(env.GOFLAGS || GOFLAGS) } : {};
}

// src/integrations/integrate.ts
init_build_tools();

// src/integrations/gradle.ts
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
function renewGradleVariables(exported, env) {
  const [[, id = ""] = []] = (exported.GRADLE_OPTS ?? "").matchAll(ID_OPTION);
  const names = GRADLE_VARIABLES.filter((name3) => name3 in exported);
  return withId(names, id, env);
}

// src/integrations/jvm-profile.ts
init_assets();
init_files();
init_properties();

// src/databases/connection-strings/ado-net.ts
init_address();

// src/databases/connection-strings/url.ts
init_address();
init_secrets();

// src/databases/connection-strings/go.ts
init_address();
init_secrets();

// src/databases/connection-strings/libpq.ts
var KEYWORDS = {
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
function pairOf(keyword, value) {
  return `${keyword}=${/^[\w./:-]+$/.test(value) ? value : `'${value.replace(/['\\]/g, "\\$&")}'`}`;
}
function isUsersOwn(name3, env) {
  const value = env[name3];
  if (!value || env.DB_PROFILE && value === LIBPQ_DEFAULTS[name3]) return false;
  return !` ${env.DB_GO_DSN} `.includes(` ${pairOf(KEYWORDS[name3] ?? "", value)} `);
}
function usersLibpqVariables(env) {
  const names = Object.keys(KEYWORDS).filter((name3) => isUsersOwn(name3, env));
  return Object.fromEntries(names.map((name3) => [name3, env[name3]]));
}

// src/integrations/stage.ts
init_files();
init_properties();
init_glob2();

// src/integrations/maven.ts
var import_node_path30 = __toESM(require("node:path"), 1);
init_assets();
init_errors();
init_files();
init_overwrite();
var EXTENSIONS_OPTION = /(?:^|\s)-Dmaven\.ext\.class\.path=(\S*)/g;
var OUR_JAR = /db-matrix(-[\da-f]+)?\.jar$/;
var NO_BUILD_CACHE = "-Dmaven.build.cache.enabled=false";
var MAVEN_VARIABLES = ["MAVEN_OPTS", "MAVEN_DEBUG_OPTS", "MAVEN_ARGS"];
function extensionsIn(options = "") {
  return [...options.matchAll(EXTENSIONS_OPTION)].flatMap((match3) => match3[1]?.split(import_node_path30.default.delimiter) ?? []);
}
function withExtensions(names, jars, env) {
  const theirs = MAVEN_VARIABLES.flatMap((name3) => extensionsIn(env[name3])).filter((jar) => !OUR_JAR.test(jar));
  const option = `-Dmaven.ext.class.path=${[.../* @__PURE__ */ new Set([...theirs, ...jars])].join(import_node_path30.default.delimiter)}`;
  const all = extensionsIn(env.MAVEN_ARGS).length > 0 ? [...names, "MAVEN_ARGS"] : names;
  const optionsOf = (name3) => {
    const usersOwn = (env[name3] ?? "").replace(EXTENSIONS_OPTION, "").replace(NO_BUILD_CACHE, "").trim();
    return [usersOwn, name3 === "MAVEN_DEBUG_OPTS" ? NO_BUILD_CACHE : "", option].filter(Boolean).join(" ");
  };
  return Object.fromEntries(all.map((name3) => [name3, optionsOf(name3)]));
}
function renewMavenVariables(exported, env) {
  const names = MAVEN_VARIABLES.filter((name3) => name3 in exported);
  return withExtensions(names, extensionsIn(exported.MAVEN_OPTS), env);
}

// src/integrations/integrate.ts
function renewIntegration(exported, env) {
  if (!exported.DB_MATRIX_HANDOFF) return {};
  return { ...exported, ...renewMavenVariables(exported, env), ...renewGradleVariables(exported, env) };
}

// src/setup/apply.ts
init_connection_keys();
init_digest();

// src/setup/project-files.ts
init_errors();
init_time();
var LOCK_LIMIT = 10 * MINUTE;

// src/setup/variables.ts
function withExported(applied, env) {
  const merged = { ...env };
  if (applied.build.exportEnv) Object.assign(merged, applied.variables, usersLibpqVariables(env), applied.env);
  const { buildVariables } = applied;
  return { ...merged, ...renewIntegration(buildVariables, merged), ...renewGoFlags(buildVariables, merged) };
}

// src/setup/prepare.ts
init_async();
init_digest();
init_errors();

// src/setup/drivers.ts
init_build_tools();
init_errors();
init_java();

// src/setup/up.ts
async function withLock(slot, profile, { settings, log, signal }, work) {
  const tryToLock = async () => !await (await slot.open())?.holderWithoutLock() && slot.lock.tryAcquire();
  const limit = settings.timeout ? settings.timeout * SECOND : HOUR;
  if (slot.lock.holder()) log.info(`Waiting for another command that is working on "${profile}"`);
  const release = await waitFor(tryToLock, limit, signal);
  if (!release) {
    throw new Failure(`Another command has been working on "${profile}" for all of ${limit / SECOND} s.`, {
      remedy: 'Raise timeout, or stop it with "db-matrix down".'
    });
  }
  try {
    return await work();
  } finally {
    release();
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
function whenReady(setup, outer, work) {
  return withLock(setup.slot, setup.header.profile, outer, async () => {
    if (!await setup.exists() || await isAbandoned(setup, outer.settings)) throw new TornDown(setup.header.profile);
    await untilStopped(setup, outer, async (context) => {
      await awaitReady(setup, context);
      await setup.enter("up");
      await work(context);
    });
  });
}
function finishSetUp(setup, outer) {
  return whenReady(setup, outer, (context) => runProfileHooks(setup, context));
}

// src/actions/run.ts
init_command();
init_errors();
init_files();
init_interrupt();
init_secrets();
init_time();
async function findSetup(profile, { settings }) {
  const isOfThisJob = ({ header }) => header.kept && header.root === settings.root && header.job === jobOf(settings);
  return (await Setup.all(settings.home)).filter(isOfThisJob).find(({ header }) => header.profile === profile);
}
async function readTestRequest(step, setup) {
  const { inputs, settings } = step;
  const script = inputs.value("command");
  const directory = inputs.value("working-directory") ?? ".";
  const cwd = import_node_path31.default.resolve(settings.cwd, directory);
  if (!script) {
    throw new UsageError("command: it is empty, so nothing would be tested.", {
      remedy: "Give the command that runs the tests."
    });
  }
  if (kindOf(cwd) !== "directory") {
    throw new UsageError(`working-directory: ${directory} is not a directory.`, { remedy: "Correct the path." });
  }
  const given = { ...settings.env, ...secretVariables(step) };
  const applied = await setup?.read("applied");
  const { reports, proof, testTimeout } = readTestInputs(inputs);
  return {
    command: shellCommand(script, settings.env),
    cwd,
    env: applied ? withExported(applied, given) : given,
    signal: interruptSignal(),
    reports,
    testTimeout,
    // Left at its default, it agrees with the setup action's.
    proof: proof === "auto" ? await setup?.read("proof") ?? proof : proof,
    expectsTests: inputs.value("expect-tests")?.toLowerCase() === "true",
    secrets: [...step.secrets, ...applied?.secrets ?? []]
  };
}
async function resultsOf(profile, setup, { inputs, settings }) {
  const plan = (await setup?.read("request"))?.plan;
  const [script = "", directory = "."] = [inputs.value("command"), inputs.value("working-directory")];
  const flags = joinFlags(await setup?.read("flags") ?? [], repeatFlags(inputs, "run"));
  const repeat = repeatLine(profile, flags, [directory === "." ? script : `cd ${shellWord(directory)} && ${script}`]);
  const root = import_node_path31.default.resolve(settings.cwd, inputs.value("results") ?? DEFAULT_RESULTS);
  return new ProfileResults(root, {
    format: 1,
    profile,
    engine: plan?.engine,
    allowFailure: plan?.profile.allowFailure,
    repeat
  });
}
async function testProfile(profile, setup, results, request, step) {
  const { inputs, settings, log } = step;
  const { secrets, signal } = request;
  await setup?.write("judged", true);
  const earlierError = inputs.value("error");
  if (earlierError || !setup) {
    const error2 = hideSecrets(earlierError ?? `"${profile}" has not been set up in this job`, secrets);
    await results.begin(secrets, error2);
    throw new Failure(`The tests were not run: ${error2.split("\n", 1)[0]}`);
  }
  await results.begin(secrets);
  await finishSetUp(setup, { settings, log, signal }).catch(async (error2) => {
    await results.failSetUp(error2, secrets);
    throw error2;
  });
  await runTests(setup, results, request, { settings, log, signal });
}
async function runStep(step) {
  const { inputs, settings, log } = step;
  const profile = inputs.value("profile");
  const setup = await findSetup(profile ?? settings.env.DB_PROFILE, step);
  const request = await readTestRequest(step, setup);
  if (!profile) {
    const limit = (request.testTimeout ?? Number.POSITIVE_INFINITY) * SECOND;
    const { exitCode, timedOut } = await runCommand(request.command, {
      ...request,
      secrets: [],
      limit,
      undoLog: setup
    });
    if (timedOut) throw new Failure(`The command was stopped after ${request.testTimeout} s (test-timeout).`);
    return exitCode === 0 && !request.signal.aborted;
  }
  if (!isSafeName(profile))
    throw new UsageError(`profile: "${profile}" is not a profile's name.`, { remedy: "Pass matrix.profile." });
  const results = await resultsOf(profile, setup, step);
  const release = await lockResults(results.directory, settings.home);
  try {
    await testProfile(profile, setup, results, request, step);
    const [{ reasons = [], notes = [], use = "unknown", serverErrors = [] } = {}] = (await reportOn(results.root, [{ profile }])).profiles;
    if (serverErrors.length > 0) log.info(["Errors in the server's log:", ...serverErrors].join("\n  "));
    for (const note2 of notes) (isDoubtful(use) ? log.warn : log.info)(`${profile}: ${note2}`);
    for (const reason of reasons) log.problem({ severity: "error", message: `${profile}: ${reason}` });
    return reasons.length === 0;
  } finally {
    release();
  }
}

// src/entries/run.ts
void runAction("run", runStep);
