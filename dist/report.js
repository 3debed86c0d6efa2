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
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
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
  const open2 = [];
  for (let i = 0; i < masked.length; i++) {
    const c = masked.charCodeAt(i);
    if (c === 123) {
      open2.push(i);
    } else if (c === 125 && open2.length) {
      open2.pop();
    }
  }
  let out = "";
  let last = 0;
  for (let i = 0; i < open2.length; i++) {
    const at = open2[i];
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
    const literal2 = () => combine(acc, accLengths, pre + "{" + m.body + "}" + m.post, [""], max, maxLength, dropEmpties, budget);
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
        const inner = expand_(m.body, max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal2();
        }
        pending = "";
        firstGroup = false;
        const lengths2 = [];
        const next2 = combine(acc, accLengths, pre, inner.map(embrace), max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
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
      values = expandSequence(m.body, isAlphaSequence, max, maxLength, budget);
      if (!values) {
        return literal2();
      }
    } else {
      let n = parseCommaParts(m.body, budget);
      if (!n) {
        return literal2();
      }
      if (n.length === 1 && n[0] !== void 0) {
        n = expand_(n[0], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false).map(embrace);
        if (budget.remaining < 0) {
          return literal2();
        }
        if (n.length === 1) {
          const lengths2 = [];
          const next2 = combine(acc, accLengths, pre + n[0], [""], max, maxLength, dropEmpties && !m.post.length, budget, lengths2);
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
        const expanded = expand_(n[j], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
        if (budget.remaining < 0) {
          return literal2();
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
          let start2 = "";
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
                start2 = needNoTrav ? startNoTraversal : needNoDot ? startNoDot : "";
              }
            }
          }
          let end = "";
          if (this.isEnd() && this.#root.#filledNegs && this.#parent?.type === "!") {
            end = "(?:$|\\/)";
          }
          const final2 = start2 + src + end;
          return [
            final2,
            unescape(src),
            this.#hasMagic = !!this.#hasMagic,
            this.#uflag
          ];
        }
        const repeated2 = this.type === "*" || this.type === "+";
        const start = this.type === "!" ? "(?:(?!(?:" : "(?:";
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
          final = start + body + close;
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
        const [open2, close] = set.length > 1 ? ["(?:", ")"] : ["", ""];
        re = "^" + open2 + re + close + "$";
        if (this.partial) {
          re = "^(?:\\/|" + open2 + re.slice(1, -1) + close + ")$";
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
      constructor(patternOrNegate, isImplicitPattern = false, segments, homedir3) {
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
        pattern = _Pattern.fixupPattern(pattern, homedir3);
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
      static fixupPattern(pattern, homedir3) {
        (0, import_assert3.default)(pattern, "pattern cannot be empty");
        const literalSegments = new Path(pattern).segments.map((x) => _Pattern.getLiteral(x));
        (0, import_assert3.default)(literalSegments.every((x, i) => (x !== "." || i === 0) && x !== ".."), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
        (0, import_assert3.default)(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
        pattern = normalizeSeparators(pattern);
        if (pattern === "." || pattern.startsWith(`.${path8.sep}`)) {
          pattern = _Pattern.globEscape(process.cwd()) + pattern.substr(1);
        } else if (pattern === "~" || pattern.startsWith(`~${path8.sep}`)) {
          homedir3 = homedir3 || os4.homedir();
          (0, import_assert3.default)(homedir3, "Unable to determine HOME directory");
          (0, import_assert3.default)(hasAbsoluteRoot(homedir3), `Expected HOME directory to be a rooted path. Actual '${homedir3}'`);
          pattern = _Pattern.globEscape(homedir3) + pattern.substr(1);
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
        for (let i = 0; i < segment.length; i++) {
          const c = segment[i];
          if (c === "\\" && !IS_WINDOWS4 && i + 1 < segment.length) {
            literal2 += segment[++i];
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
                literal2 += set;
                i = closed;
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
      constructor(path17, level) {
        this.path = path17;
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
              yield __await(fs2.promises.lstat(searchPath));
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
              const childItems = (yield __await(fs2.promises.readdir(item.path))).map((x) => new SearchState(path9.join(item.path, x), childLevel));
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
              stats = yield fs2.promises.stat(item.path);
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
            stats = yield fs2.promises.lstat(item.path);
          }
          if (stats.isDirectory() && options.followSymbolicLinks) {
            const realPath = yield fs2.promises.realpath(item.path);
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
    const result = crypto2.createHash("sha256");
    let count = 0;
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
        if (fs3.statSync(file).isDirectory()) {
          writeDelegate(`Skip directory '${file}'.`);
          continue;
        }
        const hash = crypto2.createHash("sha256");
        const pipeline2 = util.promisify(stream.pipeline);
        yield pipeline2(fs3.createReadStream(file), hash);
        result.write(hash.digest());
        count++;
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
    var isNCName = (name) => NC_NAME_RE.test(name);
    var isName = (name) => NAME_RE.test(name);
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
      on(name, handler) {
        this[EVENT_NAME_TO_HANDLER_NAME[name]] = handler;
      }
      /**
       * Unset an event handler.
       *
       * @parma name The event to stop listening to.
       */
      off(name) {
        this[EVENT_NAME_TO_HANDLER_NAME[name]] = void 0;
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
        const code2 = chunk.charCodeAt(i);
        this.column++;
        if (code2 < 55296) {
          if (code2 >= SPACE || code2 === TAB) {
            return code2;
          }
          switch (code2) {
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
              return code2;
          }
        }
        if (code2 > 56319) {
          if (!(code2 >= 57344 && code2 <= 65533)) {
            this.fail("disallowed character.");
          }
          return code2;
        }
        const final = 65536 + (code2 - 55296) * 1024 + (chunk.charCodeAt(i + 1) - 56320);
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
        const code2 = chunk.charCodeAt(i);
        this.column++;
        if (code2 < 55296) {
          if (code2 > 31 && code2 < 127 || code2 > 159 && code2 !== LS || code2 === TAB) {
            return code2;
          }
          switch (code2) {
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
              return code2;
          }
        }
        if (code2 > 56319) {
          if (!(code2 >= 57344 && code2 <= 65533)) {
            this.fail("disallowed character.");
          }
          return code2;
        }
        const final = 65536 + (code2 - 55296) * 1024 + (chunk.charCodeAt(i + 1) - 56320);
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
        let { i: start } = this;
        const { chunk } = this;
        while (true) {
          const c = this.getCode();
          const isNLLike = c === NL_LIKE;
          const final = isNLLike ? NL : c;
          if (final === EOC || chars.includes(final)) {
            this.text += chunk.slice(start, this.prevI);
            return final;
          }
          if (isNLLike) {
            this.text += `${chunk.slice(start, this.prevI)}
`;
            start = this.i;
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
        let { i: start } = this;
        const { chunk } = this;
        while (true) {
          let c = this.getCode();
          switch (c) {
            case NL_LIKE:
              this.text += `${chunk.slice(start, this.prevI)}
`;
              start = this.i;
              c = NL;
              break;
            case EOC:
              this.text += chunk.slice(start);
              return false;
            default:
          }
          if (c === char) {
            this.text += chunk.slice(start, this.prevI);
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
        const { chunk, i: start } = this;
        while (true) {
          const c = this.getCode();
          if (c === EOC) {
            this.name += chunk.slice(start);
            return EOC;
          }
          if (!isNameChar(c)) {
            this.name += chunk.slice(start, this.prevI);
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
        let { i: start } = this;
        const { chunk } = this;
        loop:
          while (true) {
            switch (this.getCode()) {
              case NL_LIKE:
                this.entity += `${chunk.slice(start, this.prevI)}
`;
                start = this.i;
                break;
              case SEMICOLON: {
                const { entityReturnState } = this;
                const entity = this.entity + chunk.slice(start, this.prevI);
                this.state = entityReturnState;
                let parsed2;
                if (entity === "") {
                  this.fail("empty entity name.");
                  parsed2 = "&;";
                } else {
                  parsed2 = this.parseEntity(entity);
                  this.entity = "";
                }
                if (entityReturnState !== S_TEXT || this.textHandler !== void 0) {
                  this.text += parsed2;
                }
                break loop;
              }
              case EOC:
                this.entity += chunk.slice(start);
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
        const { chunk, i: start } = this;
        while (true) {
          const c = this.getCodeNorm();
          if (c === EOC) {
            this.piTarget += chunk.slice(start);
            return;
          }
          if (!this.nameCheck(c)) {
            this.piTarget += chunk.slice(start, this.prevI);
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
        let { i: start } = this;
        while (true) {
          switch (this.getCode()) {
            case q:
              this.pushAttrib(this.name, this.text + chunk.slice(start, this.prevI));
              this.name = this.text = "";
              this.q = null;
              this.state = S_ATTRIB_VALUE_CLOSED;
              return;
            case AMP:
              this.text += chunk.slice(start, this.prevI);
              this.state = S_ENTITY;
              this.entityReturnState = S_ATTRIB_VALUE_QUOTED;
              return;
            case NL:
            case NL_LIKE:
            case TAB:
              this.text += `${chunk.slice(start, this.prevI)} `;
              start = this.i;
              break;
            case LESS:
              this.text += chunk.slice(start, this.prevI);
              this.fail("disallowed character.");
              return;
            case EOC:
              this.text += chunk.slice(start);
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
        let { i: start, forbiddenState } = this;
        const { chunk, textHandler: handler } = this;
        scanLoop:
          while (true) {
            switch (this.getCode()) {
              case LESS: {
                this.state = S_OPEN_WAKA;
                if (handler !== void 0) {
                  const { text } = this;
                  const slice = chunk.slice(start, this.prevI);
                  if (text.length !== 0) {
                    handler(text + slice);
                    this.text = "";
                  } else if (slice.length !== 0) {
                    handler(slice);
                  }
                }
                forbiddenState = FORBIDDEN_START;
                break scanLoop;
              }
              case AMP:
                this.state = S_ENTITY;
                this.entityReturnState = S_TEXT;
                if (handler !== void 0) {
                  this.text += chunk.slice(start, this.prevI);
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
                  this.text += `${chunk.slice(start, this.prevI)}
`;
                }
                start = this.i;
                forbiddenState = FORBIDDEN_START;
                break;
              case EOC:
                if (handler !== void 0) {
                  this.text += chunk.slice(start);
                }
                break scanLoop;
              default:
                forbiddenState = FORBIDDEN_START;
            }
          }
        this.forbiddenState = forbiddenState;
      }
      handleTextOutsideRoot() {
        let { i: start } = this;
        const { chunk, textHandler: handler } = this;
        let nonSpace = false;
        outRootLoop:
          while (true) {
            const code2 = this.getCode();
            switch (code2) {
              case LESS: {
                this.state = S_OPEN_WAKA;
                if (handler !== void 0) {
                  const { text } = this;
                  const slice = chunk.slice(start, this.prevI);
                  if (text.length !== 0) {
                    handler(text + slice);
                    this.text = "";
                  } else if (slice.length !== 0) {
                    handler(slice);
                  }
                }
                break outRootLoop;
              }
              case AMP:
                this.state = S_ENTITY;
                this.entityReturnState = S_TEXT;
                if (handler !== void 0) {
                  this.text += chunk.slice(start, this.prevI);
                }
                nonSpace = true;
                break outRootLoop;
              case NL_LIKE:
                if (handler !== void 0) {
                  this.text += `${chunk.slice(start, this.prevI)}
`;
                }
                start = this.i;
                break;
              case EOC:
                if (handler !== void 0) {
                  this.text += chunk.slice(start);
                }
                break outRootLoop;
              default:
                if (!isS(code2)) {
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
      pushAttribNS(name, value) {
        var _a2;
        const { prefix, local } = this.qname(name);
        const attr = { name, prefix, local, value };
        this.attribList.push(attr);
        (_a2 = this.attributeHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, attr);
        if (prefix === "xmlns") {
          const trimmed = value.trim();
          if (this.currentXMLVersion === "1.0" && trimmed === "") {
            this.fail("invalid attempt to undefine prefix in XML 1.0");
          }
          this.topNS[local] = trimmed;
          nsPairCheck(this, local, trimmed);
        } else if (name === "xmlns") {
          const trimmed = value.trim();
          this.topNS[""] = trimmed;
          nsPairCheck(this, "", trimmed);
        }
      }
      pushAttribPlain(name, value) {
        var _a2;
        const attr = { name, value };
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
        const { text } = this;
        if (text.length !== 0) {
          (_a2 = this.textHandler) === null || _a2 === void 0 ? void 0 : _a2.call(this, text);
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
      qname(name) {
        const colon = name.indexOf(":");
        if (colon === -1) {
          return { prefix: "", local: name };
        }
        const local = name.slice(colon + 1);
        const prefix = name.slice(0, colon);
        if (prefix === "" || local === "" || local.includes(":")) {
          this.fail(`malformed name: ${name}.`);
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
          const { name, prefix, local } = attr;
          let uri;
          let eqname;
          if (prefix === "") {
            uri = name === "xmlns" ? XMLNS_NAMESPACE : "";
            eqname = name;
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
          attributes[name] = attr;
        }
        this.attribList = [];
      }
      processAttribsPlain() {
        const { attribList } = this;
        const attributes = this.tag.attributes;
        for (const { name, value } of attribList) {
          if (attributes[name] !== void 0) {
            this.fail(`duplicate attribute: ${name}.`);
          }
          attributes[name] = value;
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
        const { tags, name } = this;
        this.state = S_TEXT;
        this.name = "";
        if (name === "") {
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
          if (tag.name === name) {
            break;
          }
          this.fail("unexpected close tag.");
        }
        if (l === 0) {
          this.closedRoot = true;
        } else if (l < 0) {
          this.fail(`unmatched closing tag: ${name}.`);
          this.text += `</${name}>`;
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
function prepareKeyValueMessage(key, value) {
  const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
  }
  if (convertedValue.includes(delimiter)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
  }
  return `${key}<<${delimiter}${os2.EOL}${convertedValue}${os2.EOL}${delimiter}`;
}

// node_modules/@actions/core/lib/core.js
var os3 = __toESM(require("os"), 1);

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
      const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite ? writeFile : appendFile;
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
  addRaw(text, addEOL = false) {
    this._buffer += text;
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
  addCodeBlock(code2, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code2), attrs);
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
  addHeading(text, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text);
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
  addQuote(text, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text, attrs);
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
  addLink(text, href) {
    const element = this.wrap("a", text, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();
var summary = _summary;

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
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

// src/shared/formats/escape-xml.ts
var NAMED = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
function escapeXml(text) {
  return text.replace(/[&<>"']|[^ -~]/gu, (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}

// src/shared/secrets/spellings.ts
var hex = (code2, digits) => code2.toString(16).padStart(digits, "0");
var bytesOf = (text) => Buffer.from(text).toString("latin1");
var inCapitals = (write) => (text) => write(text).replace(/(?<=\\u)[\da-f]{4}|(?<=\\x)[\da-f]{2}|(?<=\\U)[\da-f]{8}/g, (digits) => digits.toUpperCase());
function encodeUrlPart(text) {
  return bytesOf(text).replace(/[^\w.~-]/g, (byte) => `%${hex(byte.charCodeAt(0), 2).toUpperCase()}`);
}
var asUnits = (text) => text.replace(/[^\0-~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
var asCodePoints = (text) => text.replace(/[^\0-~]/gu, (character) => {
  const code2 = character.codePointAt(0) ?? 0;
  if (code2 < 256) return `\\x${hex(code2, 2)}`;
  return code2 < 65536 ? `\\u${hex(code2, 4)}` : `\\U${hex(code2, 8)}`;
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
var inPytestReport = (text) => text.replace(
  /[^\t\n\r -~\u0080-\uffff]/gu,
  (character) => `#x${hex(character.codePointAt(0) ?? 0, 2).toUpperCase()}`
);
var OUTER_ESCAPES = [inJson, inAsciiJson, inSingleQuotes, inShell];
function spellingsOf(secret) {
  if (secret.trim() === "") return [];
  const once = [secret, ...ESCAPES.map((write) => write(secret))];
  const twice = OUTER_ESCAPES.flatMap((write) => once.map(write));
  const all = [...once, ...twice];
  return [.../* @__PURE__ */ new Set([...all, ...all.map(inPytestReport), ...secret.split(/\r\n|[\r\n]/)])].filter(
    (each) => each.trim() !== ""
  );
}

// src/shared/secrets/hide.ts
function secretHider(secrets) {
  const longestFirst = [...new Set([...secrets].flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((hidden, spelling) => hidden.replaceAll(spelling, "***"), text);
}
function hideSecrets(text, secrets) {
  return secretHider(secrets)(text);
}

// src/shared/errors/errors.ts
var Failure = class extends Error {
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
var UsageError = class extends Failure {
  exitCode = 2;
};
function messageOf(error2) {
  if (error2 instanceof AggregateError && !error2.message) return error2.errors.map(messageOf).join("; ");
  return error2 instanceof Error ? error2.message : String(error2);
}
function codeOf(error2) {
  return error2 instanceof Error && "code" in error2 && typeof error2.code === "string" ? error2.code : void 0;
}
var MOVE_OUR_FILES = "DB_MATRIX_HOME moves db-matrix's store and state, and TMPDIR a server's files.";
var DISK_REMEDIES = {
  ENOSPC: `The disk is full. Free some room. ${MOVE_OUR_FILES}`,
  EDQUOT: `The disk quota is used up. Free some room. ${MOVE_OUR_FILES}`,
  EROFS: `That place is read-only. ${MOVE_OUR_FILES}`,
  EACCES: `This user may not use that place. ${MOVE_OUR_FILES}`
};
function problemsOf(error2) {
  if (error2 instanceof Failure) return error2.problems;
  const hidesCause = /^ENOENT: .*, mkdir /.test(messageOf(error2));
  const remedy = hidesCause ? `A directory above it is read-only, or cannot be made. ${MOVE_OUR_FILES}` : DISK_REMEDIES[codeOf(error2) ?? ""];
  return [{ severity: "error", message: messageOf(error2), remedy }];
}

// src/io/interface.ts
var INPUTS = {
  "project-dir": {
    of: ["scan", "setup"],
    group: "selection",
    kind: "value",
    label: "dir",
    fallback: ".",
    description: "The project's directory, if it is not the repository's root. The profiles of its parent directories are used too."
  },
  "profiles-dir": {
    of: ["scan", "setup"],
    group: "selection",
    kind: "list",
    label: "dirs",
    description: "Where else to look for profiles, besides `databases/`. Directories or globs, from the repository's root."
  },
  only: {
    of: ["scan"],
    group: "selection",
    kind: "list",
    label: "names",
    description: "Run only these profiles, by name or glob. Letter case does not matter. A name that matches nothing is an error.",
    notRepeated: true
  },
  ignore: {
    of: ["scan"],
    group: "selection",
    kind: "list",
    label: "names",
    description: "Skip these profiles, or `all` of them, even if `only` names them.",
    notRepeated: true
  },
  "changed-since": {
    of: ["scan"],
    group: "selection",
    kind: "value",
    label: "ref",
    description: "Saves time on a change that touches only profiles: if nothing else has changed since this git ref, only the changed profiles run. Needs the full history.",
    notRepeated: true
  },
  axes: {
    of: ["scan"],
    group: "parallel",
    kind: "value",
    label: "yaml",
    description: "What else to vary besides the database, as a YAML map of lists: `node: [22, 24]`. The tests find the value in `DB_AXIS_NODE`. The workflow installs `java`, `node`, `python` and `go`, and takes `os` as the runner.",
    notRepeated: true
  },
  exclude: {
    of: ["scan"],
    group: "parallel",
    kind: "value",
    label: "yaml",
    description: "The combinations to leave out, as a YAML list of maps: `- { profile: mysql, node: 22 }`. Globs work.",
    notRepeated: true
  },
  shards: {
    of: ["scan"],
    group: "parallel",
    kind: "value",
    label: "count",
    description: "Split the tests of each database into this many jobs. Your test runner picks its share from `DB_SHARD` (from 1) and `DB_SHARDS`. A profile's own `shards` wins.",
    notRepeated: true
  },
  properties: {
    of: ["setup"],
    group: "connection",
    kind: "lines",
    label: "key=value",
    description: "Properties that override the profile's own, as `key=value` lines."
  },
  containers: {
    of: ["setup"],
    group: "server",
    kind: "value",
    label: "mode",
    fallback: "auto",
    description: "When to start a server. `auto`: if the profile has no URL, or one on localhost. `always`: also in place of a server on another host. `never`: connect to one that is already running."
  },
  native: {
    of: ["setup"],
    group: "server",
    kind: "value",
    label: "mode",
    fallback: "auto",
    description: "When to run PostgreSQL, MariaDB or MySQL without a container. `auto`: where Docker and Podman cannot run it. Or `always`, or `never`. A profile's own `native` wins."
  },
  "accept-license": {
    of: ["setup"],
    group: "main",
    kind: "list",
    label: "names",
    description: "Some images, such as SQL Server's, start only if you accept their licence. Name those engines or profiles here, or `all`."
  },
  "registry-mirror": {
    of: ["setup"],
    group: "downloads",
    kind: "value",
    label: "host",
    description: "A registry to pull images from in place of Docker Hub.",
    notRepeated: true
  },
  timeout: {
    of: ["setup"],
    group: "server",
    kind: "value",
    label: "seconds",
    description: "How many seconds to wait for the database to be ready, or for the allocator to answer. Each engine has its own default."
  },
  workers: {
    of: ["setup"],
    group: "parallel",
    kind: "value",
    label: "count",
    description: "Make this many copies of the database, so that each test process has its own. A profile's own `workers` wins."
  },
  wait: {
    of: ["setup"],
    group: "server",
    kind: "boolean",
    fallback: "true",
    description: "Whether to wait until the database is ready. With `false` you can build meanwhile; then set the same profile up again, to wait for it.",
    notRepeated: true
  },
  tune: {
    of: ["setup"],
    group: "server",
    kind: "boolean",
    fallback: "true",
    description: "Make the server faster by keeping its data in memory and not syncing to disk."
  },
  "reuse-init": {
    of: ["setup"],
    group: "server",
    kind: "boolean",
    fallback: "false",
    description: "Make later starts on this machine faster, by saving the freshly initialised server as a local image."
  },
  "modify-external": {
    of: ["setup"],
    group: "external",
    kind: "boolean",
    fallback: "false",
    description: "Allow `init`, `reset` and `workers` to change a database that db-matrix did not start."
  },
  allocate: {
    of: ["setup"],
    group: "external",
    kind: "list",
    label: "names",
    description: "The profiles that lease their database from an allocator (a service with a pool of databases), or `all`."
  },
  "allocator-url": {
    of: ["setup"],
    group: "external",
    kind: "value",
    label: "url",
    description: "The allocator's address.",
    notRepeated: true
  },
  "allocator-requestee": {
    of: ["setup"],
    group: "external",
    kind: "value",
    label: "name",
    fallback: "hibernate",
    description: "The name under which the database is leased."
  },
  "allocator-url-postfix": {
    of: ["setup"],
    group: "external",
    kind: "lines",
    label: "name=postfix",
    description: "Text to append to a leased database's URL, as `profile=text` lines."
  },
  repositories: {
    of: ["setup"],
    group: "downloads",
    kind: "list",
    label: "urls",
    description: "The Maven repositories to download drivers and native servers from, in place of those that your build uses. A profile's own are still asked first.",
    notRepeated: true
  },
  cache: {
    of: ["setup"],
    group: "downloads",
    kind: "boolean",
    fallback: "true",
    description: "Keep downloads in GitHub's cache: drivers, native servers and, in the workflow, your project's dependencies.",
    notRepeated: true
  },
  augment: {
    of: ["setup"],
    group: "connection",
    kind: "list",
    label: "files",
    description: "Properties files to write the profile's properties into. They are restored afterwards.",
    afterBuild: true
  },
  "filter-copy": {
    of: ["setup"],
    group: "connection",
    kind: "lines",
    label: "from=to",
    description: "Files or directories to copy, as `from=to` lines. In the copies, `@key@` and `${key}` become the profile's properties.",
    afterBuild: true
  },
  "resources-to": {
    of: ["setup"],
    group: "connection",
    kind: "value",
    label: "dir",
    description: "A directory to copy the profile's resources into.",
    afterBuild: true
  },
  extend: {
    of: ["setup"],
    group: "connection",
    kind: "value",
    label: "command",
    description: "A shell command to run during set-up, with the connection in its variables.",
    afterBuild: true
  },
  integrate: {
    of: ["setup"],
    group: "connection",
    kind: "boolean",
    fallback: "true",
    description: "Make the tests of Maven and Gradle use the profile's database, with no change to the build."
  },
  "export-env": {
    of: ["setup"],
    group: "connection",
    kind: "boolean",
    fallback: "true",
    description: "Set `DATABASE_URL`, the `DB_` variables and the profile's `env` for the commands that follow."
  },
  reports: {
    of: ["run"],
    group: "verdict",
    kind: "list",
    label: "globs",
    description: "Where your test reports are, as globs from the working directory. If none matches, the run fails. By default, every report that the command writes is found."
  },
  keep: {
    of: ["run"],
    group: "verdict",
    kind: "list",
    label: "globs",
    description: "More files to keep with the results, such as coverage, as globs from the working directory. Only those that the job has written.",
    notRepeated: true
  },
  proof: {
    of: ["setup", "run"],
    group: "verdict",
    kind: "value",
    label: "mode",
    fallback: "auto",
    description: "How strictly to check that the tests used the database. `auto`: fail if they clearly did not. `strict`: fail unless they clearly used it, and no other. `off`: no check. A profile's own `proof` wins."
  },
  "min-tests": {
    of: ["setup", "run"],
    group: "verdict",
    kind: "value",
    label: "count",
    description: "Fail if the reports of a database show fewer tests than this, skipped ones aside. A profile's own `min-tests` wins."
  },
  "test-timeout": {
    of: ["run"],
    group: "verdict",
    kind: "value",
    label: "seconds",
    description: "Stop the test command after this many seconds, and fail. The reports that it has written are kept."
  }
};
function specOf(name) {
  return Object.hasOwn(INPUTS, name) ? INPUTS[name] : void 0;
}
function inputsOf(...actions) {
  const names = Object.keys(INPUTS);
  return names.filter((name) => specOf(name)?.of.some((action) => actions.includes(action)));
}
var ACTIONS = {
  scan: {
    name: "db-matrix",
    description: "Find a repository's database profiles and emit a job matrix, so that one test suite runs on every database.",
    inputs: {
      "working-directory": {
        description: "Where to start looking for the version files of toolchains.",
        fallback: "."
      }
    },
    outputs: {
      matrix: "The matrix for `fromJson`. Each job has `id`, `profile`, `engine`, `source` and `allow-failure`, and a key for each axis.",
      profiles: "The names, as a JSON array.",
      count: "The number of selected profiles.",
      "has-profiles": "`true` or `false`. GitHub refuses an empty matrix, so test this first.",
      "java-version-file": "The project's file that names a Java version, if it has one.",
      "node-version-file": "The same for Node.",
      "python-version-file": "The same for Python.",
      "go-version-file": "The same for Go.",
      "cache-paths": "The directories in which the project's package managers keep their downloads."
    }
  },
  setup: {
    name: "db-matrix setup",
    description: "Start a profile's database, fetch its JDBC drivers and hand the connection to the build.",
    inputs: {
      profile: {
        description: "The profile to set up. If empty, the `defaultProfile` in `build.gradle`; if there is none, nothing is done."
      },
      env: { description: "Secret variables, as `KEY=value` lines. They are masked, and set for the rest of the job." }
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
      source: "Where the database came from: `container`, `native`, `embedded`, `external` or `allocated`.",
      "container-id": "The container's id, if one runs; its name under `wait: false`.",
      "cache-hit": "`true` if no driver had to be downloaded.",
      error: "Why the set-up failed, if it did."
    }
  },
  run: {
    name: "db-matrix run",
    description: "Run a profile's tests and keep their results, free of secrets, for the report.",
    inputs: {
      command: { description: "The shell command to run.", required: true },
      profile: {
        description: "The profile that the command tests, which an earlier step has set up. If empty, the command runs and no results are kept."
      },
      job: {
        description: "Pass `toJSON(matrix)` if you use axes or shards. It names the results, and sets `DB_AXIS_*` and `DB_SHARD`."
      },
      variables: {
        description: "Variables that are not secret, as `KEY=value` lines. They are set for the rest of the job."
      },
      "export-secrets": { description: "Set the lines of `env` for the rest of the job too.", fallback: "false" },
      "timeout-minutes": {
        description: "The job's own time limit, so that the tests are stopped early enough to keep their results. It counts from `DB_MATRIX_JOB_START` (seconds since 1970), or else from this step."
      },
      "working-directory": { description: "Where the command runs.", fallback: "." },
      results: {
        description: "Where to keep the results. The default is hidden, so upload-artifact needs `include-hidden-files` for it.",
        fallback: ".db-matrix"
      },
      "expect-tests": {
        description: "Set this if the command runs tests but writes no report. `proof: auto` then fails it if it does not use the database.",
        fallback: "false"
      },
      error: { description: "Why an earlier step failed, for the report. If this is given, the command does not run." },
      env: { description: "Secret variables for the command, as `KEY=value` lines. The values are masked." }
    },
    outputs: {}
  },
  report: {
    name: "db-matrix report",
    description: "Tell which test fails on which database, in one job summary and one check.",
    inputs: {
      results: {
        description: "Where the results are: one directory for each job, with test reports at any depth.",
        fallback: ".db-matrix"
      },
      matrix: { description: "Pass the scan's `matrix`, so that a job with no results fails." },
      needs: {
        description: "Pass `toJSON(needs)`, so that the result also fails if a job failed or was cancelled, or if the matrix was lost."
      }
    },
    outputs: {
      result: "`success` or `failure`. On `failure` the step fails too."
    }
  }
};

// src/io/inputs.ts
function wrongValue(name, text, expected) {
  return new UsageError(`${name}: "${text}" is not ${expected}.`, { remedy: "Correct the value." });
}
var Inputs = class {
  #source;
  constructor(source) {
    this.#source = source;
  }
  #uses(name) {
    return [this.#source(name) ?? []].flat().map((text) => text.replace(/^\ufeff/, ""));
  }
  value(name) {
    return this.#uses(name).at(-1)?.trim() || specOf(name)?.fallback;
  }
  /** A comma inside `{…}` belongs to a glob. */
  list(name) {
    const items = this.#uses(name).flatMap((text) => text.split(/[\r\n]|,(?![^{}]*\})/));
    return items.map((item) => item.trim()).filter(Boolean);
  }
  oneOf(name, choices) {
    const text = this.value(name) ?? "";
    const choice = choices.find((each) => each === text.toLowerCase());
    if (!choice) throw wrongValue(name, text, choices.join(" or "));
    return choice;
  }
  boolean(name) {
    return this.oneOf(name, ["true", "false"]) === "true";
  }
  positive(name, most) {
    const text = this.value(name);
    if (!text) return void 0;
    if (Number(text) > 0 && Number(text) <= most) return Number(text);
    throw wrongValue(name, text, `a number above 0, up to ${most}`);
  }
  whole(name, least, most) {
    const text = this.value(name);
    if (!text) return void 0;
    if (Number.isInteger(Number(text)) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw wrongValue(name, text, `a whole number from ${least} to ${most}`);
  }
  /** YAML, in which the first line's indentation counts. Each use of a flag adds lines. */
  yaml(name) {
    const text = this.#uses(name).join("\n");
    return text.trim() ? text : void 0;
  }
  /** The `key=value` lines, without empty ones and comments. */
  pairs(name) {
    const pairs = [];
    const lines = this.#uses(name).flatMap((text) => text.split(/\r\n|[\r\n]/));
    for (const [index, line] of lines.entries()) {
      if (/^\s*(#|$)/.test(line)) continue;
      const [, key, value = ""] = /^\s*([^=\s][^=]*?)\s*=\s*(.*)$/s.exec(line) ?? [];
      const remedy = "Write one key=value on each line.";
      if (!key) throw new UsageError(`${name}: line ${index + 1} has no "=" after a name.`, { remedy });
      pairs.push([key, value]);
    }
    return pairs;
  }
};

// src/io/messages.ts
var import_node_util = require("node:util");

// src/shared/files/fs.ts
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path = __toESM(require("node:path"), 1);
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

// src/io/messages.ts
function printable(text) {
  return (0, import_node_util.stripVTControlCharacters)(text).replace(/\r\n?/g, "\n").replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "\uFFFD").replace(/^(\s*)::/gm, "$1: :").replaceAll("##[", "## [");
}
function describeProblem({ file, line, message, remedy }, root) {
  const place = file ? `${displayPath(root, file)}${line ? `:${line}` : ""}: ` : "";
  return `${place}${message}${remedy ? `
  ${remedy}` : ""}`;
}

// src/io/settings.ts
var import_node_path3 = __toESM(require("node:path"), 1);

// src/shared/processes/tools.ts
var import_node_os = require("node:os");
var import_node_path2 = __toESM(require("node:path"), 1);
function userHome(env) {
  return env.HOME || (0, import_node_os.homedir)();
}
function storeHome(env) {
  const caches = process.platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  return env.DB_MATRIX_HOME || import_node_path2.default.join(caches || import_node_path2.default.join(userHome(env), ".cache"), "db-matrix");
}

// src/shared/proof.ts
var PROOFS = ["auto", "strict", "off"];
var USES = ["used", "mixed", "thin", "unused", "unknown"];

// src/shared/settings.ts
var MAX_WORKERS = 64;
var NATIVE_MODES = ["auto", "always", "never"];

// src/io/settings.ts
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
    home: here(storeHome(env)),
    projectDir: here(inputs.value("project-dir") ?? ""),
    profilesDirs: inputs.list("profiles-dir").map((directory) => import_node_path3.default.resolve(root, directory)),
    only: inputs.list("only"),
    ignore: inputs.list("ignore"),
    changedSince: inputs.value("changed-since"),
    axes: inputs.yaml("axes"),
    exclude: inputs.yaml("exclude"),
    shards: inputs.whole("shards", 1, 1e6),
    properties: Object.fromEntries(inputs.pairs("properties")),
    containers: inputs.oneOf("containers", ["auto", "always", "never"]),
    native: inputs.oneOf("native", NATIVE_MODES),
    acceptLicense: inputs.list("accept-license"),
    registryMirror: inputs.value("registry-mirror"),
    timeout: inputs.positive("timeout", SECONDS_IN_A_DAY),
    workers: inputs.whole("workers", 0, MAX_WORKERS),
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

// src/shared/processes/interrupt.ts
var first = new AbortController();
var repeated = new AbortController();
async function exit(code2) {
  await Promise.all(
    [process.stdout, process.stderr].map((stream2) => new Promise((resolve) => stream2.write("", resolve)))
  );
  process.exit(code2);
}

// src/actions/action.ts
var RUNNER_ONLY = /^ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|SERVICE_V2|MODE)|RESULTS_URL)$/;
var variableOfInput = (name) => `INPUT_${name.toUpperCase()}`;
function actionLog(root, secrets) {
  const clean = (text) => printable(hideSecrets(text, secrets));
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
      if (!secrets.has(secret)) for (const form of spellingsOf(secret)) setSecret(form);
      secrets.add(secret);
    }
  };
  return log;
}
function takeRunnerOnly(action) {
  const inputs = [...inputsOf(action), ...Object.keys(ACTIONS[action].inputs)].map(variableOfInput);
  const taken = Object.entries(process.env).filter(([name]) => inputs.includes(name) || RUNNER_ONLY.test(name));
  for (const [name] of taken) delete process.env[name];
  return Object.fromEntries(taken);
}
async function runAction(action, main) {
  const root = import_node_path4.default.resolve(process.env.GITHUB_WORKSPACE || ".");
  const secrets = /* @__PURE__ */ new Set();
  const log = actionLog(root, secrets);
  const runnerOnly = takeRunnerOnly(action);
  const inputs = new Inputs((name) => runnerOnly[variableOfInput(name)]);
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
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
async function writeSummary(markdown) {
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(markdown).write();
}

// src/actions/report.ts
var import_node_path10 = __toESM(require("node:path"), 1);

// src/profiles/rules.ts
var MAX_JOBS = 256;
var RESERVED = /^(all$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;
function isSafeName(name) {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name) && !name.endsWith(".") && !RESERVED.test(name);
}

// src/matrix/job.ts
var OWN_KEYS = [
  "profile",
  "engine",
  "source",
  "allow-failure",
  "id",
  "name",
  "shard",
  "shards",
  "runs-on",
  "include",
  "exclude"
];
var SHARD_IN_ID = /_shard-\d+$/;
var SHARD_IN_NAME = /, \d+\/\d+$/;
var idOf = (job) => job.id ?? job.profile;
function axesOf(job) {
  if (idOf(job) === job.profile) return {};
  return Object.fromEntries(Object.entries(job).filter(([key]) => !OWN_KEYS.includes(key)));
}
function describeAxes(values) {
  return Object.entries(values).map((pair) => pair.join(" ")).join(", ");
}
function columnOf(job) {
  const [id, name = id] = [idOf(job), job.name];
  return job.shard ? { id: id.replace(SHARD_IN_ID, ""), name: name.replace(SHARD_IN_NAME, "") } : { id, name };
}
function shardOf(job, shard, shards) {
  const { id, name } = columnOf(job);
  return { ...job, id: `${id}_shard-${shard}`, name: `${name}, ${shard}/${shards}`, shard, shards };
}
function isJob(value) {
  const job = value;
  if (typeof job?.profile !== "string" || !isSafeName(job.profile)) return false;
  const { id = job.profile, name = id, shard, shards = 0 } = job;
  const isOfProfile = typeof id === "string" && id.startsWith(job.profile) && /^(_[\w.-]{1,180})?$/.test(id.slice(job.profile.length));
  const hasRightShard = shard === void 0 || Number.isInteger(shard) && shard >= 1 && shard <= shards && shards <= MAX_JOBS;
  return isOfProfile && typeof name === "string" && hasRightShard && Object.values(axesOf(job)).every((each) => typeof each === "string");
}
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function parseMatrix(text) {
  const jobs = parsed(text)?.include;
  if (Array.isArray(jobs) && jobs.every(isJob)) return jobs;
  throw new UsageError("matrix: this is not the matrix of a scan.", {
    remedy: `Pass the scan's "matrix" output unchanged.`
  });
}

// src/report/gate.ts
var DROPPED_OUTPUT = "GitHub drops an output in which a secret's value occurs";
var LOST_MATRIX = `The scan's matrix did not reach this job, so no database was tested. ${DROPPED_OUTPUT}: a secret such as "postgres" or "true" removes the matrix. Look for "Skip output" in the log of the scan job, and give that secret a less common value.`;
function parseNeeds(text) {
  try {
    const needs = JSON.parse(text);
    return new Map(Object.entries(needs).map(([job, need]) => [job, need?.result]));
  } catch {
    throw new UsageError("needs: this is not JSON.", { remedy: "Pass ${{ toJSON(needs) }}." });
  }
}
function failedJobs(results) {
  const errors = [];
  for (const [job, result] of results) {
    if (result === "cancelled") errors.push(`The job "${job}" was cancelled.`);
    else if (result !== "success" && result !== "skipped") errors.push(`The job "${job}" failed.`);
  }
  return errors;
}
function skippedTests(expected, results) {
  if (expected) {
    const isSkipped = expected.length > 0 && results.get("test") === "skipped";
    return isSkipped ? [`The job "test" did not run, though profiles are selected. ${DROPPED_OUTPUT}.`] : [];
  }
  const scan = results.get("scan") ?? "success";
  if (scan === "success") return [LOST_MATRIX];
  return scan === "skipped" ? ['The job "scan" did not run.'] : [];
}
function readGate(matrix, needs) {
  const expected = matrix ? parseMatrix(matrix) : void 0;
  if (!needs) return { expected, errors: [] };
  const results = parseNeeds(needs);
  return { expected: expected ?? [], errors: [...failedJobs(results), ...skippedTests(expected, results)] };
}

// src/shared/formats/markdown.ts
var import_node_util2 = require("node:util");
function plain(text) {
  return (0, import_node_util2.stripVTControlCharacters)(text).replace(
    /[&<>"`*~|\\[\]#$@!\r\n]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]/gu,
    (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] ?? `&#${character.charCodeAt(0)};`
  );
}
function code(text) {
  return text ? `<code>${plain(text).replace(/:(?=\/\/)|(?<=www)\./g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>` : "";
}
function tableRow(cells) {
  return `| ${cells.join(" | ")} |
`;
}
function tableHead(titles) {
  return tableRow(titles) + tableRow(titles.map(() => "---"));
}

// src/verdict/test-case.ts
function countTests(cases) {
  const count = (wanted) => cases.reduce((sum, { outcome }) => sum + Number(outcome === wanted), 0);
  return { tests: cases.length, failures: count("failed"), skipped: count("skipped") };
}
var BY_WEIGHT = [void 0, "skipped", "passed", "flaky", "known", "failed"];
function outweighs(mark, other) {
  return BY_WEIGHT.indexOf(mark) > BY_WEIGHT.indexOf(other);
}
var SUITE_SEPARATOR = " \u203A ";
var [ANY_PROFILE, ANY_ENGINE, ANY_URL] = ["<profile>", "<engine>", "<url>"];
function copyOf(text) {
  return Buffer.from(text).toString();
}

// src/verdict/failure-detail.ts
var MOST_LINES = 8;
var MOST_MESSAGE_LINES = 4;
var LONGEST_LINE = 300;
var ROOT_CAUSE = "Caused by: ";
var FRAME = /^\s*(at |❯ |File ")/;
var LIBRARY_FRAME = /^\s*at (\S+\/)?(java|javax|jdk|sun|junit|org\.(junit|testng|opentest4j)|System|Microsoft|Xunit|NUnit)\.|node_modules|node:|site-packages|lib\/python/;
var PYTEST_LINE = /^> {3}/;
var PYTEST_ERROR = /^E {3}/;
var GO_PROGRESS = /^\s*(===|---) [A-Z]+/;
var GO_PLACE = /^\S+\.go:\d+: ?/;
var TESTIFY_PLACE = /^\s*(Error Trace:|Test:\s|\/\S+\.go:\d+$)/;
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
  const errors = traceLines.filter((line) => PYTEST_ERROR.test(line)).map((line) => line.replace(PYTEST_ERROR, ""));
  if (messageLines[0] === "collection failure" && errors.length > 0) {
    return [...errors.slice(-1), ...traceLines.filter((line) => PYTEST_PLACE.test(line)).slice(-1)];
  }
  if (GO_PROGRESS.test(traceLines[0] ?? ""))
    return traceLines.filter((line) => !GO_PROGRESS.test(line) && !TESTIFY_PLACE.test(line));
  const firstFrame = traceLines.findIndex((line) => FRAME.test(line));
  const beforeFrames = firstFrame < 0 ? traceLines : traceLines.slice(0, firstFrame);
  const repeatsMessage = beforeFrames.some((line) => line.includes(messageLines[0] ?? ""));
  const head = repeatsMessage ? beforeFrames : [...messageLines, ...beforeFrames];
  if (firstFrame < 0) return head;
  const rootCause = traceLines.filter((line) => line.startsWith(ROOT_CAUSE)).slice(-1);
  const frames = traceLines.slice(Math.max(firstOwnFrame(traceLines, test), firstFrame));
  return [...head.slice(0, MOST_MESSAGE_LINES), ...rootCause, ...frames.filter((line) => !line.startsWith(ROOT_CAUSE))];
}
function detailOf(message, trace, test) {
  const linesOf2 = (text) => text.trim().split(/\r?\n/).filter(Boolean);
  const lines = relevantLines(linesOf2(message), linesOf2(trace), test);
  const shortened = lines.slice(0, MOST_LINES).map((line) => line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}\u2026` : line);
  return copyOf(shortened.join("\n").trim());
}
function causeOf(detail) {
  const lines = detail.split("\n").map((line) => line.trim());
  const root = lines.findLast((line) => line.startsWith(ROOT_CAUSE));
  if (root) return root.slice(ROOT_CAUSE.length);
  const goesOn = (line, index) => lines[index - 1]?.endsWith(":") || /^but was\b/.test(line);
  const end = lines.findIndex((line, index) => index > 0 && (FRAME.test(line) || !goesOn(line, index)));
  return lines.slice(0, end < 0 ? void 0 : end).join(" ").replace(GO_PLACE, "");
}
function lastCauseIn(text) {
  const start = text.lastIndexOf(`
${ROOT_CAUSE}`);
  return start < 0 ? void 0 : text.slice(start, start + 2 * LONGEST_LINE).split("\n", 2).join("\n");
}
var LONGEST_REASON = 120;
function skipReasonOf(text) {
  const lines = text.split(/\r?\n/).map((line) => line.trim());
  const said = lines.filter((line) => line !== "" && line !== "true" && !GO_PROGRESS.test(line));
  const ofGo = said.findLast((line) => GO_PLACE.test(line))?.replace(GO_PLACE, "");
  const reason = (ofGo ?? said[0] ?? "").replace(/^([\w.]+Exception: )?(Assumption failed: )?/, "");
  return copyOf(reason.slice(0, LONGEST_REASON));
}

// src/verdict/causes.ts
var REPEATS_EARLIER_FAILURE = /ApplicationContext failure threshold \(\d+\) exceeded/;
var FAILED_CONTEXT = /Failed to load ApplicationContext/;
function kindOfCause(cause) {
  return cause.replace(/\(conn=\d+\) ?|@[\da-f]{5,}\b|\b0x[\da-f]+\b|(?<=:|\bport )\d{4,5}\b/g, "");
}
function withOriginals(details) {
  const originals = details.filter((detail) => FAILED_CONTEXT.test(detail));
  const isOneCause = new Set(originals.map((detail) => kindOfCause(causeOf(detail)))).size === 1;
  return details.map(
    (detail) => isOneCause && REPEATS_EARLIER_FAILURE.test(detail) ? originals[0] ?? detail : detail
  );
}
function causesOf(failures) {
  const isNewOn = ({ failedOn, knownOn }, id) => failedOn.includes(id) && !knownOn.includes(id);
  const detailsByColumn = /* @__PURE__ */ new Map();
  for (const id of new Set(failures.flatMap(({ failedOn }) => failedOn))) {
    const failing = failures.filter((test) => isNewOn(test, id));
    const details = withOriginals(failing.map((test) => test.details.get(id) ?? ""));
    detailsByColumn.set(id, new Map(failing.map((test, index) => [test, details[index] ?? ""])));
  }
  const causes = /* @__PURE__ */ new Map();
  for (const test of failures) {
    for (const id of test.failedOn.filter((each) => isNewOn(test, each))) {
      const detail = detailsByColumn.get(id)?.get(test) ?? "";
      const text = causeOf(detail);
      const cause = causes.get(kindOfCause(text)) ?? { text, detail, on: [], tests: [] };
      causes.set(kindOfCause(text), cause);
      if (!cause.on.includes(id)) cause.on.push(id);
      if (cause.tests.at(-1) !== test) cause.tests.push(test);
    }
  }
  return [...causes.values()];
}

// src/report/gaps.ts
var [LARGE_SHARE, FEWEST_OF_A_LARGE_GAP] = [0.25, 5];
var hasRunIn = ({ outcomes }, column) => !!outcomes[column] && outcomes[column] !== "skipped";
function isLarge({ notRun: { length }, total }) {
  return length > total / 2 || length >= total * LARGE_SHARE && length >= FEWEST_OF_A_LARGE_GAP;
}
function othersToCompare(column, columns) {
  const others = columns.filter(({ profile }) => profile !== column.profile);
  const alike = others.filter(({ axes }) => describeAxes(axes) === describeAxes(column.axes));
  return (alike.length > 0 ? alike : others).map((other) => columns.indexOf(other));
}
function commonest(texts) {
  const counts = /* @__PURE__ */ new Map();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count)[0];
}
function gapOf(column, columns, rows) {
  const [own, others] = [columns.indexOf(column), othersToCompare(column, columns)];
  const notHere = rows.filter((row) => !hasRunIn(row, own));
  const missed = notHere.filter((row) => others.some((other) => hasRunIn(row, other)));
  return {
    notRun: missed.map(({ name }) => name).sort(byCodeUnit),
    absent: missed.filter(({ outcomes }) => !outcomes[own]).length,
    commonestReason: commonest(missed.flatMap(({ details }) => details[own] || [])),
    total: rows.length - notHere.length + missed.length
  };
}
function neverRunAmong(rows) {
  const skipped = rows.filter(({ outcomes }) => outcomes.every((outcome) => !outcome || outcome === "skipped"));
  return skipped.map(({ name }) => name).sort(byCodeUnit);
}
function describeGap({ notRun: { length }, absent, commonestReason, total }) {
  const share = `${length} of ${total} tests`;
  if (commonestReason) return `${share} (${commonestReason.count} skipped: ${commonestReason.text})`;
  if (absent === 0) return `${share} (skipped)`;
  return `${share} (${absent === length ? "" : `${absent} `}not in its reports)`;
}

// src/report/pattern.ts
var PROFILE = "profile";
var valueIn = (column, dimension) => dimension === PROFILE ? column.profile : column.axes[dimension];
var valuesIn = (columns, dimension) => [
  ...new Set(columns.map((column) => valueIn(column, dimension)))
];
function nameInList({ profile, axes }) {
  const values = describeAxes(axes);
  return values ? `${profile} (${values})` : profile;
}
function explains(dimensions, failed, passed) {
  const failing = dimensions.map((dimension) => ({ dimension, values: valuesIn(failed, dimension) }));
  return !passed.some(
    (column) => failing.every(({ dimension, values }) => values.includes(valueIn(column, dimension)))
  );
}
function patternOf(failed, passed) {
  const ran = [...failed, ...passed];
  const all = [...new Set(ran.flatMap(({ axes: axes2 }) => Object.keys(axes2))), PROFILE];
  const varying = all.filter((dimension) => valuesIn(ran, dimension).length > 1);
  if (!explains(varying, failed, passed)) return void 0;
  let needed = varying;
  for (const dimension of varying.filter((each) => valuesIn(failed, each).length > 1)) {
    const without = needed.filter((other) => other !== dimension);
    if (explains(without, failed, passed)) needed = without;
  }
  const isEveryValue = (axis) => valuesIn(failed, axis).length === valuesIn(ran, axis).length;
  const axes = varying.filter((dimension) => dimension !== PROFILE);
  const conditions = axes.filter((axis) => needed.includes(axis)).map(
    (axis) => `${axis} ${valuesIn(failed, axis).map((value) => value ?? "unset").join(" or ")}`
  );
  if (!needed.includes(PROFILE)) return `with ${conditions.join(" and ")}`;
  const every = axes.filter((axis) => !needed.includes(axis) && isEveryValue(axis)).map((axis) => `every ${axis}`);
  const profiles = `on ${valuesIn(failed, PROFILE).join(", ")}`;
  return conditions.length + every.length > 0 ? `${profiles}, with ${[...conditions, ...every].join(" and ")}` : profiles;
}
function whereItFails({ failedOn, passedOn }, columns) {
  const withIds = (ids) => columns.filter(({ id }) => ids.includes(id));
  const [failed, passed] = [withIds(failedOn), withIds(passedOn)];
  const list = failed.map(nameInList).join(", ");
  if (failed.length === columns.length) return "fails everywhere";
  if (passed.length === 0) return `fails wherever it ran: ${list}`;
  return `fails only ${patternOf(failed, passed) ?? `on ${list}`}`;
}

// src/shared/words.ts
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

// src/shared/work.ts
var WORK_UNITS = ["statements", "transactions"];
function describeWork({ work = 0, workUnit = "statements" }) {
  return counted(work, workUnit.replace(/s$/, ""));
}

// src/report/wording.ts
var HEADINGS = [
  "Profile",
  "Result",
  "Engine",
  "Server",
  "Set-up",
  "Test time",
  "Tests",
  "Failed",
  "Skipped",
  "Use"
];
var RESULTS = { passed: "passed", "not-used": "not used", failed: "failed", "allowed-failure": "failed (allowed)" };
var MOST_NAMES = 12;
var MOST_GAPS = 3;
function duration(ms) {
  if (ms === void 0) return "";
  const seconds = Math.round(ms / 1e3);
  return seconds < 60 ? `${(ms / 1e3).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function useWithWork(column) {
  return column.work === void 0 || column.use === "unused" ? column.use : `${column.use} (${describeWork(column)})`;
}
function rowOf(column) {
  return [
    column.name,
    RESULTS[column.status],
    column.engine ?? "",
    column.server ?? "",
    duration(column.setupMs),
    duration(column.testMs),
    String(column.tests),
    column.knownFailures > 0 ? `${column.failures} (${column.knownFailures} known)` : String(column.failures),
    String(column.skipped),
    useWithWork(column)
  ];
}
function namesOf(columns) {
  const names = columns.slice(0, MOST_NAMES).map(nameInList);
  if (columns.length > MOST_NAMES) names.push("\u2026");
  return names.join(", ");
}
function hasGap({ gap, tests, reasons }) {
  return gap.notRun.length > 0 && (tests > 0 || reasons.length === 0);
}
function largeGaps({ columns }) {
  const large = columns.filter((column) => hasGap(column) && isLarge(column.gap));
  const gaps = large.slice(0, MOST_GAPS).map((column) => `${nameInList(column)} did not run ${describeGap(column.gap)}`);
  return large.length > MOST_GAPS ? [...gaps, `${large.length - MOST_GAPS} more have such a gap`] : gaps;
}
function headline(report) {
  const gaps = largeGaps(report);
  if (gaps.length === 0) return outcomeOf(report);
  return `${outcomeOf(report)}${report.result === "success" ? ", but" : ";"} ${gaps.join("; ")}`;
}
function outcomeOf({ result, columns }) {
  const what = columns.some(({ axes }) => Object.keys(axes).length > 0) ? "combinations" : "databases";
  const share = (part) => `${part.length} of ${columns.length} ${what}`;
  const failed = columns.filter(({ status }) => status === "failed");
  if (failed.length > 0) return `Failed on ${share(failed)}: ${namesOf(failed)}`;
  if (result === "failure") return "Failed";
  if (columns.length === 0) return "Skipped: no profile is selected, so no database was tested";
  const notUsed = columns.filter(({ status }) => status === "not-used");
  if (notUsed.length === columns.length) return `No database was used: ${namesOf(notUsed)}`;
  const parts = [`Passed on ${share(columns.filter(({ status }) => status === "passed"))}`];
  if (notUsed.length > 0) parts.push(`not used: ${namesOf(notUsed)}`);
  const allowed = columns.filter(({ status }) => status === "allowed-failure");
  if (allowed.length > 0) parts.push(`allowed to fail: ${namesOf(allowed)}`);
  const knownFailures = columns.reduce((sum, column) => sum + column.knownFailures, 0);
  if (knownFailures > 0) parts.push(counted(knownFailures, "known failure"));
  return parts.join("; ");
}
function notesOf(column) {
  if (!hasGap(column)) return column.notes;
  const [example] = column.gap.notRun;
  return [`did not run ${describeGap(column.gap)}; another profile did. The first is ${example}`, ...column.notes];
}
function remarksOf({ columns }) {
  return columns.flatMap(
    (column) => [...column.reasons, ...notesOf(column)].map((text) => ({
      name: column.name,
      remark: text.split("\n", 1)[0] ?? ""
    }))
  );
}
function isKnown({ failedOn, knownOn }) {
  return knownOn.length === failedOn.length;
}
function namesByIds(ids, { columns }) {
  return columns.filter(({ id }) => ids.includes(id)).map(nameInList).join(", ");
}
function byInterest(failures) {
  const passSomewhere = failures.filter(({ passedOn }) => passedOn.length > 0);
  const passNowhere = failures.filter(({ passedOn }) => passedOn.length === 0);
  return [...passSomewhere, ...passNowhere];
}
function repeatCommands({ columns }) {
  return columns.filter(({ reasons }) => reasons.length > 0).map(({ profile, repeat }) => repeat ?? `db-matrix run --only ${profile} -- YOUR-TEST-COMMAND`);
}

// src/report/markdown.ts
var SUMMARY_LIMIT = 1024 * 1024;
var RESERVE = 4096;
var MOST_MARKS = 6;
var ICONS = { passed: "\u2705", "not-used": "\u26A0\uFE0F", failed: "\u274C", "allowed-failure": "\u26A0\uFE0F" };
var LEGEND = "\n\u274C failed \xB7 \u{1F515} a known failure \xB7 \u2705 passed \xB7 \u{1F501} passed on a retry \xB7 \u2796 skipped \xB7 empty: did not run\n\n";
var shorten = (text, length) => text.length > length ? `${text.slice(0, length)}\u2026` : text;
var testName = ({ test }) => code(shorten(test, 300));
var Room = class {
  #bytes;
  constructor(bytes) {
    this.#bytes = bytes;
  }
  take(text) {
    this.#bytes -= Buffer.byteLength(text);
    return text;
  }
  /** As many of the items as fit in `share` of what is free, and a count of the rest. */
  takeSome(items, share, what, write) {
    let allowance = this.#bytes * share;
    let text = "";
    for (const [index, item] of items.entries()) {
      const piece = write(item);
      allowance -= Buffer.byteLength(piece);
      if (allowance < 0) {
        text += `
**${items.length - index} more ${what} are left out**, to fit GitHub's limit of 1 MiB.
`;
        break;
      }
      text += piece;
    }
    return this.take(text);
  }
};
function iconOf({ result, columns }) {
  if (result === "failure") return ICONS.failed;
  return columns.some(({ status, gap }) => status === "not-used" || isLarge(gap)) ? ICONS["not-used"] : ICONS.passed;
}
function heading(report) {
  const errors = report.errors.map((error2) => `> ${plain(error2)}

`);
  return `## ${iconOf(report)} ${plain(headline(report))}

${errors.join("")}`;
}
function profileRow(column) {
  const [name = "", result, ...rest] = rowOf(column).map((cell) => plain(shorten(cell, 80)));
  return tableRow([name, `${ICONS[column.status]} ${result}`, ...rest]);
}
function profilesSection(report, room) {
  const head = room.take(tableHead(HEADINGS));
  const rows = room.takeSome(report.columns, 0.5, "profiles", profileRow);
  const remarks = room.takeSome(
    remarksOf(report),
    0.15,
    "remarks",
    ({ name, remark }) => `- **${plain(name)}**: ${plain(shorten(remark, 500))}
`
  );
  return `${head}${rows}
${remarks}`;
}
function repeatsSection(report, room) {
  const commands = repeatCommands(report);
  if (commands.length === 0) return "";
  const blocks = room.takeSome(commands, 0.1, "commands", (command) => `<pre>${plain(command)}</pre>
`);
  return `
### Repeat on your machine

${blocks}`;
}
function retriesSection(report, room) {
  const { flaky } = report;
  if (flaky.length === 0) return "";
  const item = (test) => `- ${testName(test)} on ${plain(namesByIds(test.retriedOn, report))}
`;
  return `
### Passed only on a retry

${room.takeSome(flaky, 0.1, "retried tests", item)}`;
}
function foldedSection(title, entries, what, room) {
  if (entries.length === 0) return "";
  const items = room.takeSome(entries, 0.5, what, (entry) => `- ${entry}
`);
  return `
<details><summary>${title}: ${entries.length}</summary>

${items}
</details>
`;
}
function knownFailuresSection(report, room) {
  const entry = (test) => `${testName(test)} on ${plain(namesByIds(test.knownOn, report))}`;
  return foldedSection("Known failures", report.failures.filter(isKnown).map(entry), "known failures", room);
}
function neverRunSection({ neverRun }, room) {
  const entries = neverRun.map((test) => testName({ test }));
  return foldedSection("Skipped on every profile", entries, "skipped tests", room);
}
function serverErrorsSection({ columns }, room) {
  const withErrors = columns.filter(({ serverErrors }) => serverErrors.length > 0);
  if (withErrors.length === 0) return "";
  const block = ({ name, serverErrors }) => `<details><summary>${plain(name)}</summary><pre>${plain(serverErrors.join("\n"))}</pre></details>
`;
  return `
### Errors in the servers' logs

${room.takeSome(withErrors, 0.1, "logs", block)}`;
}
function markOf(test, { id }) {
  if (test.knownOn.includes(id)) return "\u{1F515}";
  if (test.failedOn.includes(id)) return "\u274C";
  if (test.retriedOn.includes(id)) return "\u{1F501}";
  if (test.passedOn.includes(id)) return "\u2705";
  return test.skippedOn.includes(id) ? "\u2796" : "";
}
var valuesOf = ({ axes }) => describeAxes(axes);
function cellOf(test, ofProfile, combinations) {
  const marks = ofProfile.map((column) => markOf(test, column));
  const different = [...new Set(marks)];
  if (different.length === 1) return marks[0] ?? "";
  if (combinations.length > MOST_MARKS) {
    return different.filter(Boolean).map((mark) => `${marks.filter((each) => each === mark).length}${mark}`).join(" ");
  }
  return combinations.map((values) => marks[ofProfile.findIndex((column) => valuesOf(column) === values)] || "\u25AB\uFE0F").join("");
}
function legendOf(combinations) {
  if (combinations.length < 2 || combinations.length > MOST_MARKS) return LEGEND;
  return `${LEGEND}Several marks in a cell stand for: ${plain(combinations.join(" \xB7 "))}. \u25AB\uFE0F did not run

`;
}
function messagesOf(test, report) {
  const idsByMessage = /* @__PURE__ */ new Map();
  for (const [id, message] of test.details) idsByMessage.set(message, [...idsByMessage.get(message) ?? [], id]);
  let blocks = "";
  for (const [message, ids] of idsByMessage)
    blocks += `<b>${plain(namesByIds(ids, report))}</b><pre>${plain(message)}</pre>`;
  return `<details><summary>${testName(test)}</summary>${blocks || "No message."}</details>
`;
}
function causesSection(report, room) {
  const causes = causesOf(report.failures).sort((a, b) => b.tests.length - a.tests.length);
  if (!causes.some(({ tests }) => tests.length > 1)) return "";
  const row = ({ text, tests, on }) => tableRow([String(tests.length), plain(namesByIds(on, report)), text ? code(text) : "No message."]);
  const head = room.take(tableHead(["Tests", "On", "Cause"]));
  return `
### Causes

${head}${room.takeSome(causes, 0.1, "causes", row)}`;
}
function failuresSection(report, room) {
  const { columns } = report;
  const failures = byInterest(report.failures.filter((failure) => !isKnown(failure)));
  if (failures.length === 0) return "";
  const profiles = [...new Set(columns.map(({ profile }) => profile))];
  const byProfile = profiles.map((profile) => columns.filter((column) => column.profile === profile));
  const combinations = [
    ...new Set(
      byProfile.toSorted((a, b) => b.length - a.length).flat().map(valuesOf)
    )
  ];
  const failureRow = (test) => {
    const cells = byProfile.map((ofProfile) => cellOf(test, ofProfile, combinations));
    return tableRow([testName(test), plain(shorten(whereItFails(test, columns), 120)), ...cells]);
  };
  const head = room.take(tableHead(["Test", "Where", ...profiles.map(plain)]));
  const legend = room.take(legendOf(combinations));
  const rows = room.takeSome(failures, 0.7, "failing tests", failureRow);
  const messages = room.takeSome(failures, 1, "failure messages", (test) => messagesOf(test, report));
  return `
### Failing tests

${head}${rows}${legend}${messages}`;
}
function reportMarkdown(report, limit = SUMMARY_LIMIT) {
  const room = new Room(limit - RESERVE);
  const top = room.take(heading(report));
  if (report.columns.length === 0) return top;
  const profiles = profilesSection(report, room);
  const repeats = repeatsSection(report, room);
  const retries = retriesSection(report, room);
  const serverErrors = serverErrorsSection(report, room);
  const causes = causesSection(report, room);
  const failures = failuresSection(report, room);
  const quiet = knownFailuresSection(report, room) + neverRunSection(report, room);
  return top + profiles + causes + failures + serverErrors + retries + repeats + quiet;
}

// src/report/report.ts
var import_node_path9 = __toESM(require("node:path"), 1);

// src/verdict/evidence.ts
var import_node_path7 = __toESM(require("node:path"), 1);

// src/shared/files/glob.ts
var import_node_path5 = __toESM(require("node:path"), 1);
function anchor(base, pattern) {
  if (pattern.startsWith("!")) return `!${anchor(base, pattern.slice(1))}`;
  if (import_node_path5.default.isAbsolute(pattern)) return pattern;
  const [, dots = "", rest = ""] = /^((?:\.\.?[\\/])*)(.*)$/s.exec(pattern) ?? [];
  const literal2 = import_node_path5.default.resolve(base, dots).replaceAll(import_node_path5.default.sep, "/");
  return `${literal2.replace(/\\/g, "\\\\").replace(/[*?[]/g, "[$&]")}/${rest}`;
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

// src/verdict/formats/detect.ts
var import_node_fs2 = require("node:fs");

// src/shared/formats/text.ts
var import_node_buffer = require("node:buffer");
function encodingOf(bytes) {
  const [first2, second] = bytes;
  if (first2 === 255 && second === 254) return "utf-16le";
  if (first2 === 254 && second === 255) return "utf-16be";
  if (first2 && second === 0) return "utf-16le";
  if (first2 === 0 && second) return "utf-16be";
  return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "latin1";
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  const text = encoding === "utf-16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf-16le") : bytes.toString(encoding);
  const bom = text.startsWith("\uFEFF");
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

// src/verdict/formats/detect.ts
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
  let descriptor;
  try {
    descriptor = (0, import_node_fs2.openSync)(file, import_node_fs2.constants.O_RDONLY | import_node_fs2.constants.O_NONBLOCK);
    const head = Buffer.allocUnsafe(HEAD_SIZE);
    return decodeText(head.subarray(0, (0, import_node_fs2.readSync)(descriptor, head))).text;
  } catch {
    return "";
  } finally {
    if (descriptor !== void 0) (0, import_node_fs2.closeSync)(descriptor);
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
var LINTERS = "eslint|stylelint|biome|oxlint|ruff|flake8|pylint|mypy|bandit|rubocop|PHP_CodeSniffer|phpstan|psalm|ktlint";
var LINTERS_PACKAGE = new RegExp(`<testsuite\\s[^>]*\\bpackage="(org\\.)?(${LINTERS})(\\.rules)?"`, "i");
var LINTERS_NAME = new RegExp(`^(${LINTERS})( [\\d.]+)?$`, "i");
var LINTERS_FILE = new RegExp(`(^|[_.-])(${LINTERS}|checkstyle|golangci|(hado|tf|ts)?lint)[_.-]`, "i");
function isFormat(kind) {
  return FORMATS.some((format) => format === kind);
}

// src/verdict/formats/junit-writers.ts
var MICROSECONDS = /:\d\d\.\d{6}([+-]\d\d:\d\d)?$/;
var SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
var GO_TEST = /^(Test|Example|Fuzz)([^a-z\s]\S*)?$/;
function writerOf({ root, rootAttributes, suite, test }) {
  const { name = "", hostname, timestamp = "" } = suite;
  const isOfSuitesClass = test.classname === name;
  if (name === "pytest" || rootAttributes.name === "pytest tests") return "pytest";
  if (hostname && MICROSECONDS.test(timestamp)) return "pytest";
  if (rootAttributes.name === "jest tests") return "jest";
  if (rootAttributes.name === "vitest tests" || hostname && isOfSuitesClass && SCRIPT_FILE.test(name))
    return "vitest";
  if (rootAttributes.name === "Mocha Tests") return "mocha";
  if (rootAttributes["xsi:noNamespaceSchemaLocation"]?.includes("-test-report")) return "surefire";
  if (root === "testsuite") return isOfSuitesClass ? "gradle" : void 0;
  if (test.classname === "test" || hostname && suite.disabled && !rootAttributes.name) return "node";
  return !hostname && GO_TEST.test(test.name ?? "") ? "go" : void 0;
}
var GO_CRASH = /\[(build|setup) failed\]|^panic: |^fatal error: /m;
function isCrash(writer, test, { message = "", trace = "" }) {
  const { name = "", classname = "" } = test;
  if (writer === "pytest") return /^(collection failure|internal error)$|worker '\w+' crashed/.test(message);
  if (writer === "go") return name === "TestMain" || GO_CRASH.test(trace);
  if (writer === "vitest") return name === classname || classname === "vitest unhandled errors";
  if (writer === "node") return SCRIPT_FILE.test(name) && message === "test failed";
  return writer === "jest" && /Test suite failed to run/.test(`${classname} ${name}`);
}
function byIdentity(cases) {
  const groups = /* @__PURE__ */ new Map();
  for (const test of cases) {
    const identity = `${test.suites}
${test.name}`;
    const group = groups.get(identity);
    if (group) group.push(test);
    else groups.set(identity, [test]);
  }
  return [...groups.values()];
}
function mergePytestTries(tries) {
  const last = tries.at(-1);
  const failed = tries.find(({ outcome }) => outcome === "failed");
  return failed ?? (tries.length > 1 && last.outcome === "passed" ? { ...last, outcome: "flaky" } : last);
}
function mergeFailedTries(tries) {
  const merged = [];
  for (const test of tries) {
    const firstTry = merged.at(-1);
    if (firstTry?.outcome !== "failed") merged.push({ ...test });
    else if (test.outcome === "passed") firstTry.outcome = "flaky";
  }
  return merged;
}
function mergeTries(cases, writer, hasPassed) {
  if (writer === "pytest") return byIdentity(cases).map(mergePytestTries);
  const listsTries = writer === "go" || writer === "gradle" && hasPassed;
  const hasFailure = cases.some(({ outcome }) => outcome === "failed");
  return listsTries && hasFailure ? byIdentity(cases).flatMap(mergeFailedTries) : cases;
}

// src/verdict/formats/reader.ts
var LONGEST_TRACE = 64 * 1024;
function sumOf(...counts) {
  return counts.reduce((sum, count) => sum + (Number(count) || 0), 0);
}
var ReportReader = class {
  cases = [];
  /** The file's own totals say that something has failed. */
  declaresFailure = false;
  /** The profile that the tests really ran on, where the tool wrote down its system properties. */
  profile;
  /** The tool that has written it, where the format has several. */
  writer;
  /** When the tests ran. Empty unless they cover all. */
  timestamps = [];
  /** The test whose element is open. */
  test;
  /** The open suites, each with its name after those of the suites around it. */
  #suites = [];
  failure = { message: "", trace: "" };
  #collecting;
  text(text) {
    const part = this.#collecting;
    if (!part) return;
    const room = Math.max(LONGEST_TRACE - this.failure[part].length, 0);
    this.failure[part] += text.slice(0, room);
    const lateCause = text.length > room && lastCauseIn(text);
    if (lateCause) this.failure[part] = this.failure[part].slice(0, LONGEST_TRACE) + lateCause;
  }
  /** Says which part of the failure the text from here on is, if any. */
  collect(part) {
    this.#collecting = this.test && part;
  }
  /** The name of the innermost open suite. */
  get suite() {
    return this.#suites.at(-1)?.name ?? "";
  }
  noteTime(text, seconds, isStart = false) {
    if (text) this.timestamps.push({ text: copyOf(text), seconds: sumOf(seconds), isStart });
  }
  beginSuite(name) {
    const path17 = [this.#suites.at(-1)?.path, name].filter(Boolean).join(SUITE_SEPARATOR);
    this.#suites.push({ name, path: copyOf(path17) });
  }
  endSuite() {
    this.#suites.pop();
  }
  beginTest(name, outcome) {
    this.test = { name: copyOf(name), suites: this.#suites.at(-1)?.path ?? "", outcome, detail: "" };
    this.cases.push(this.test);
    return this.test;
  }
  endTest() {
    const { message, trace } = this.failure;
    const hasFailed2 = this.test?.outcome === "failed" || this.test?.outcome === "flaky";
    if (this.test && hasFailed2) this.test.detail = detailOf(message, trace, this.test.name);
    else if (this.test?.outcome === "skipped") this.test.detail = skipReasonOf(message.trim() || trace);
    this.test = void 0;
    this.failure = { message: "", trace: "" };
    this.#collecting = void 0;
  }
};

// src/verdict/formats/junit.ts
var PROFILE_PROPERTY = "db-matrix.profile";
var OUTCOME_OF_ELEMENT = /* @__PURE__ */ new Map([
  ["failure", "failed"],
  ["error", "failed"],
  ["skipped", "skipped"],
  ["ignored", "skipped"],
  ["flakyFailure", "flaky"],
  ["flakyError", "flaky"]
]);
var isSuite = (element) => element === "testsuite" || element === "testsuites";
function outcomeOfStatus({ status = "", result = "" }) {
  if (/^(fail|error)/i.test(status)) return "failed";
  const didNotRun = /^(disabled|notrun|skip|ignored|pending|suppressed)/i;
  return didNotRun.test(status) || didNotRun.test(result) ? "skipped" : "passed";
}
var JunitReader = class extends ReportReader {
  /** The open suites, outermost first. */
  #open = [];
  #testAttributes = {};
  /** The open test is none: it stands for a failure of its suite. */
  #isSuitesOwn = false;
  /** The open test has an outcome that nothing after it takes back. */
  #isSettled = false;
  #lastTimed;
  #hasUntimedTest = false;
  #hasTodo = false;
  open(element, attributes) {
    const { name = "", failures, errors } = attributes;
    const outcome = OUTCOME_OF_ELEMENT.get(element);
    if (outcome) this.#openOutcome(outcome, attributes);
    else if (element === "testcase") this.#openTest(attributes);
    else if (element === "property" && name === PROFILE_PROPERTY) this.profile = attributes.value;
    else if (isSuite(element)) {
      this.beginSuite(name);
      this.#open.push({ element, attributes });
      this.declaresFailure ||= sumOf(failures, errors) > 0;
    }
  }
  close(element) {
    const endsOutcome = OUTCOME_OF_ELEMENT.has(element);
    if (endsOutcome) this.collect(void 0);
    if (isSuite(element)) this.#closeSuite();
    if (element === "testcase" || endsOutcome && this.#isSuitesOwn) this.#closeTest();
  }
  #closeSuite() {
    this.endSuite();
    this.#open.pop();
    if (this.#open.length > 0) return;
    if (this.#hasUntimedTest) this.timestamps = [];
    if (this.#hasTodo) this.declaresFailure = false;
  }
  #openTest(attributes) {
    if (this.cases.length === 0) {
      const [root, suite] = [this.#open[0], this.#open.at(-1)?.attributes ?? {}];
      this.writer = writerOf({
        root: root?.element ?? "",
        rootAttributes: root?.attributes ?? {},
        suite,
        test: attributes
      });
    }
    this.#testAttributes = attributes;
    this.beginTest(this.#nameOf(attributes), outcomeOfStatus(attributes));
  }
  #closeTest() {
    if (this.test?.outcome === "failed" && isCrash(this.writer, this.#testAttributes, this.failure)) {
      this.test.isCrash = true;
    }
    if (this.test?.outcome !== "skipped") this.#noteTimeOfTest();
    this.endTest();
    this.#testAttributes = {};
    this.#isSuitesOwn = false;
    this.#isSettled = false;
  }
  /** That of the outermost element that has one, since that also covers what prepares the tests. */
  #noteTimeOfTest() {
    const timed = this.#open.find(({ attributes }) => attributes.timestamp)?.attributes ?? this.#testAttributes;
    this.#hasUntimedTest ||= !timed.timestamp;
    if (timed !== this.#lastTimed) this.noteTime(timed.timestamp, timed.time);
    this.#lastTimed = timed;
  }
  #nameOf({ name = "", classname = this.suite }) {
    return classname && name && classname !== name ? `${classname}.${name}` : name || classname;
  }
  #openOutcome(outcome, { message = "", type }) {
    if (!this.test && outcome === "failed") {
      this.beginTest(this.suite, outcome);
      this.#isSuitesOwn = true;
    }
    if (!this.test || this.#isSettled || this.test.outcome === "failed" && outcome !== "failed") return;
    const isTodo = outcome === "skipped" && type === "todo";
    this.#hasTodo ||= isTodo;
    this.#isSettled = outcome === "failed" || isTodo;
    this.test.outcome = outcome;
    this.failure = { message, trace: "" };
    this.collect("trace");
  }
};

// src/verdict/formats/nunit.ts
function outcomeOf2({ result, executed = "", success = "" }) {
  if (result) {
    if (/^(Passed|Success|Warning)$/.test(result)) return "passed";
    return /^(Skipped|Ignored|Inconclusive|NotRunnable)$/.test(result) ? "skipped" : "failed";
  }
  if (/^false$/i.test(executed)) return "skipped";
  return /^false$/i.test(success) ? "failed" : "passed";
}
var NunitReader = class extends ReportReader {
  /** NUnit 2 has this on its root, and the duration on the first suite. */
  #timeOfWriting;
  open(element, attributes) {
    const { name = "", fullname = name, result, failed, failures, errors, invalid } = attributes;
    this.#noteTimeOf(element, attributes);
    if (element === "test-case") this.beginTest(fullname, outcomeOf2(attributes));
    else if (element === "test-suite") this.beginSuite(name);
    else if (element === "message" && !this.failure.message) this.collect("message");
    else if (element === "stack-trace" && !this.failure.trace) this.collect("trace");
    else if (element === "test-run" || element === "test-results") {
      this.declaresFailure = result === "Failed" || sumOf(failed, failures, errors, invalid) > 0;
    }
  }
  #noteTimeOf(element, { "start-time": start, date, time, duration: duration2 }) {
    if (this.timestamps.length > 0 && element !== "test-case") return;
    if (start) this.noteTime(start, duration2, true);
    else if (element === "test-results" && date) this.#timeOfWriting = `${date} ${time}`;
    else if (element === "test-suite" && time) this.noteTime(this.#timeOfWriting, time);
  }
  close(element) {
    this.collect(void 0);
    const hasFailed2 = element === "failure" && this.failure.message.trim() !== "";
    if (hasFailed2 && this.test?.outcome === "passed") this.test.outcome = "failed";
    else if (element === "test-case") this.endTest();
    else if (element === "test-suite") this.endSuite();
  }
};

// src/verdict/formats/testng.ts
function outcomeOf3({ status }) {
  if (status === "PASS" || status === "SUCCESS_PERCENTAGE_FAILURE") return "passed";
  return status === "SKIP" ? "skipped" : "failed";
}
var TestngReader = class extends ReportReader {
  #className = "";
  /** The tests of which a try has failed and been repeated. */
  #retried = /* @__PURE__ */ new Set();
  open(element, attributes) {
    const { name = "" } = attributes;
    if (element === "suite" || element === "test-method") this.noteTime(attributes["started-at"], void 0, true);
    if (element === "test-method") this.#openMethod(`${this.#className}.${name}`, attributes);
    else if (element === "suite" || element === "test") this.beginSuite(name);
    else if (element === "class") this.#className = name;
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
  #openMethod(name, attributes) {
    const outcome = outcomeOf3(attributes);
    if (attributes.retried === "true") this.#retried.add(name);
    else if (attributes["is-config"] !== "true" || outcome === "failed") this.beginTest(name, outcome);
  }
  #markRetried() {
    for (const test of this.cases) {
      if (test.outcome === "passed" && this.#retried.has(test.name)) test.outcome = "flaky";
    }
  }
};

// src/verdict/formats/trx.ts
var isResult = (element) => /TestResult(Aggregation)?$/.test(element);
function outcomeOf4({ outcome = "Error" }) {
  if (/^(Passed|PassedButRunAborted|Warning|Completed)$/.test(outcome)) return "passed";
  return /^(NotExecuted|NotRunnable|Aborted|Inconclusive|Pending)$/.test(outcome) ? "skipped" : "failed";
}
var TrxReader = class extends ReportReader {
  /** A test's class is in its definition, which may come before or after its results. */
  #definitionOf = /* @__PURE__ */ new Map();
  #classOf = /* @__PURE__ */ new Map();
  #openDefinition = "";
  open(element, attributes) {
    const { testName: testName2 = "", testId = "", id = "", className = "" } = attributes;
    if (element === "Times") this.noteTime(attributes.start, void 0, true);
    else if (isResult(element)) this.#noteTimeOfResult(attributes);
    if (isResult(element)) this.#definitionOf.set(this.beginTest(testName2, outcomeOf4(attributes)), testId);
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
  /** Some adapters give the moment at which they handed the result over. */
  #noteTimeOfResult({ startTime, duration: duration2 = "" }) {
    const seconds = duration2.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
    this.noteTime(startTime, String(seconds));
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

// src/verdict/formats/xml-stream.ts
var import_saxes = __toESM(require_saxes(), 1);

// src/shared/formats/read-text.ts
var MIB = 1024 * 1024;

// src/verdict/formats/xml-stream.ts
var TOLERATED = /disallowed character|malformed character entity|undefined entity|XML declaration must/;
var DECLARES_LATIN_1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252|cp1252|latin1)/i;
function decoderFor(firstChunk) {
  const { encoding, text } = decodeText(firstChunk.subarray(0, 200));
  if (encoding.startsWith("utf-16")) return new TextDecoder(encoding);
  return new TextDecoder(DECLARES_LATIN_1.test(text) ? "latin1" : "utf-8");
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
  parser.on("opentag", ({ name, attributes }) => listener.open(name, attributes));
  parser.on("text", (text) => listener.text(text));
  parser.on("cdata", (text) => listener.text(text));
  parser.on("closetag", ({ name }) => listener.close(name));
  parser.on("comment", (text) => listener.comment?.(text));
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

// src/verdict/formats/xunit.ts
function outcomeOf5({ result = "" }) {
  if (result === "Pass") return "passed";
  return /^(Skip|NotRun)$/.test(result) ? "skipped" : "failed";
}
var XunitReader = class extends ReportReader {
  open(element, attributes) {
    const { name = "", type = "", failed, errors } = attributes;
    if (element === "test") this.beginTest(name.startsWith(type) ? name : `${type}.${name}`, outcomeOf5(attributes));
    else if (element === "error") this.beginTest(name || type, "failed");
    else if (element === "message" || element === "reason") this.collect("message");
    else if (element === "stack-trace") this.collect("trace");
    else if (element === "assembly") {
      this.declaresFailure ||= sumOf(failed, errors) > 0;
      this.#noteTimeOf(attributes);
    }
  }
  #noteTimeOf({ "start-rtf": start, "run-date": day, "run-time": clock, time }) {
    if (start) this.noteTime(start, time, true);
    else this.noteTime(`${day} ${clock}`, time);
  }
  close(element) {
    this.collect(void 0);
    if (element === "test" || element === "error") this.endTest();
  }
};

// src/verdict/formats/read.ts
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
  const { cases, profile, writer, timestamps } = reader;
  return { cases, fault, profile, writer, timestamps };
}

// src/verdict/repeated-runs.ts
function methodOf({ name }) {
  return name.replace(/[([<].*/s, "").replace(/.*\./s, "").trim();
}
var hasFailed = ({ outcome }) => outcome === "failed" || outcome === "flaky";
var RepeatedRuns = class {
  #counted = /* @__PURE__ */ new Map();
  add(format, cases) {
    const counted2 = this.#counted.get(format) ?? { methods: /* @__PURE__ */ new Set(), failed: /* @__PURE__ */ new Set() };
    this.#counted.set(format, counted2);
    for (const test of cases) {
      counted2.methods.add(methodOf(test));
      if (hasFailed(test)) counted2.failed.add(methodOf(test));
    }
  }
  /** A file with a failure that no other format has is never a repeat. */
  isRepeat(format, cases) {
    const others = [...this.#counted].filter(([each]) => each !== format).map(([, counted2]) => counted2);
    const isCounted = (test) => others.some(({ methods, failed }) => (test.outcome === "failed" ? failed : methods).has(methodOf(test)));
    const ran = cases.filter(({ outcome }) => outcome !== "skipped");
    return (ran.length > 0 ? ran : cases).every(isCounted);
  }
};

// src/verdict/run-record.ts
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
function custom(check$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "custom",
    reference: custom,
    expects: "unknown",
    async: false,
    check: check$1,
    message: message$1,
    "~run"(dataset, config$1) {
      if (this.check(dataset.value)) dataset.typed = true;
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

// src/verdict/run-record.ts
var RECORD_FILE = "db-matrix.json";
var KEPT_FILES = "kept-files";
var recordSchema = object({
  format: literal(1),
  profile: string(),
  /** The matrix's entry, where it has axes or shards. */
  job: optional(custom(isJob)),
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
  /** What the server counted while the tests ran. */
  work: optional(number()),
  workUnit: optional(picklist(WORK_UNITS)),
  minTests: optional(number()),
  proof: optional(picklist(PROOFS)),
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests: optional(boolean()),
  /** The profile's list, as it was when the tests ran. */
  knownFailures: optional(
    object({
      file: string(),
      entries: array(object({ test: string(), line: number(), mayPass: boolean() }))
    })
  ),
  /** Maven or Gradle was told to go on after failing tests, so its exit code says nothing about them. */
  wentOn: optional(boolean()),
  /** The exit codes by which this command says that tests have failed, and no more. */
  failureCodes: optional(array(number())),
  /** A clause: what shows that tests are missing from the reports, if any has failed. */
  incomplete: optional(string()),
  /** The last errors that the server logged while the command ran. */
  serverErrors: optional(array(string())),
  /** What else a reader should know. */
  notes: optional(array(string())),
  /** The command that repeats this on a laptop. */
  repeat: optional(string())
});
async function readRecord(directory) {
  const text = await ifPresent((0, import_promises2.readFile)(import_node_path6.default.join(directory, RECORD_FILE), "utf8"));
  try {
    return text === void 0 ? void 0 : parse(recordSchema, JSON.parse(text));
  } catch {
    return {
      format: 1,
      profile: import_node_path6.default.basename(directory),
      error: `${RECORD_FILE} is damaged, or from a newer db-matrix`
    };
  }
}

// src/verdict/evidence.ts
function reportsAmong(files) {
  const reports = [];
  for (const file of files) {
    const kind = detectFormat(file);
    if (isFormat(kind)) reports.push({ file, format: kind });
    else if (kind === "no-xml" && /\.(xml|trx)$/i.test(file)) reports.push({ file, format: "junit" });
  }
  return reports.sort((a, b) => FORMATS.indexOf(a.format) - FORMATS.indexOf(b.format));
}
async function readReports(files, rules) {
  const found = reportsAmong(files);
  const read = { reports: [], cases: [], faults: [] };
  const hasSeveralFormats = found[0]?.format !== found.at(-1)?.format;
  const repeats = hasSeveralFormats ? new RepeatedRuns() : void 0;
  for (const { file, format } of found) {
    const { cases, fault, writer, timestamps, profile = rules.profile } = await readReport(file, format);
    const endsAtFailure = cases.findLast(({ outcome }) => outcome !== "skipped")?.outcome === "failed";
    const summary2 = { file, format, writer, timestamps, endsAtFailure };
    if (profile !== rules.profile) {
      read.reports.push(summary2);
      read.faults.push(`${displayPath(rules.directory, file)} is left over from "${profile}"`);
      continue;
    }
    if (fault) read.faults.push(`${displayPath(rules.directory, file)} ${fault}`);
    if (cases.length > 0 && repeats?.isRepeat(format, cases)) continue;
    repeats?.add(format, cases);
    read.reports.push(summary2);
    for (const test of mergeTries(cases, writer, rules.hasPassed)) read.cases.push(test);
  }
  return read;
}
function filesInResults(directory) {
  return glob(directory, ["**", `!${KEPT_FILES}/**`]);
}
async function gatherEvidence(directory, job) {
  const record = await readRecord(directory);
  const hasPassed = record?.exitCode === 0 && !record.wentOn;
  const read = await readReports(await filesInResults(directory), { profile: job.profile, directory, hasPassed });
  const recordedId = record?.job?.id;
  if (recordedId && recordedId !== import_node_path7.default.basename(directory)) {
    read.faults.unshift(`these results are those of "${recordedId}"`);
  }
  return { job, record, ...read };
}

// src/engines/words.ts
var WORDS = {
  postgresql: /^(postgres(ql)?|pg(sql|x)?|psql|postgis|psycopg|asyncpg|aiopg)$/,
  mysql: /^(mysql|pymysql|aiomysql|asyncmy|trilogy)$/,
  mariadb: /^maria(db)?$/,
  sqlserver: /^(mssql|sqlserver)$/,
  oracle: /^oracle(db)?$/,
  cockroachdb: /^(cockroach(db)?|crdb)$/,
  tidb: /^tidb$/,
  db2: /^db2$/,
  firebird: /^firebird$/,
  sqlite: /^(aio)?sqlite$/,
  h2: /^h2$/,
  hsqldb: /^hsql(db)?$/,
  derby: /^derby$/,
  duckdb: /^duckdb$/
};
var ANY_WORD = new RegExp(
  Object.values(WORDS).map(({ source }) => source.replace(/\$$/, "\\d*$")).join("|"),
  "i"
);
function engineOfWord(word) {
  if (!ANY_WORD.test(word)) return void 0;
  const spellings = [word.toLowerCase(), word.toLowerCase().replace(/\d+$/, "")];
  return Object.keys(WORDS).find((name) => spellings.some((each) => WORDS[name]?.test(each)));
}

// src/verdict/rows.ts
function note(row, column, outcome, detail) {
  if (!outweighs(outcome, row.outcomes[column])) return;
  row.outcomes[column] = outcome;
  if (detail || row.details[column]) row.details[column] = detail;
}
function columnsOf({ outcomes }) {
  return outcomes.flatMap((outcome, column) => outcome ? [column] : []);
}
function groupBy(rows, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
function merge(name, rows) {
  const merged = { name, suites: "", outcomes: [], details: [] };
  for (const row of rows) {
    for (const column of columnsOf(row)) note(merged, column, row.outcomes[column], row.details[column]);
  }
  return merged;
}

// src/verdict/identity.ts
var MASK = "***";
var URL2 = /\b(jdbc:[a-z]|[a-z][\w+.]*:\/\/)[^\s\])'",]*/gi;
var MASKED_SAMPLES = 50;
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
function withSuitesWhereNeeded(rows) {
  return [...groupBy(rows, ({ name }) => name)].flatMap(([name, namesakes]) => {
    if (namesakes.length === 1) return namesakes;
    const columns = namesakes.flatMap(columnsOf);
    if (new Set(columns).size === columns.length) return [merge(name, namesakes)];
    return namesakes.map((row) => ({ ...row, name: [row.suites, name].filter(Boolean).join(SUITE_SEPARATOR) }));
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
    const text = twin && others.length === 0 && pattern.exec(twin.name)?.[1];
    if (text && text !== MASK) texts.add(text);
  }
  return texts;
}
function joinMasked(rows) {
  const masked = rows.filter(({ name }) => name.includes(MASK));
  const texts = textsBehindMasks(rows, masked);
  if (texts.size === 0) return rows;
  const maskedNames = new Set(masked.map(({ name }) => name));
  const maskedName = ({ name }) => [...texts].map((text) => name.replaceAll(text, MASK)).find((each) => maskedNames.has(each)) ?? name;
  return [...groupBy(rows, maskedName)].flatMap(([name, twins]) => {
    if (twins.length === 1) return twins;
    const row = merge(name, twins);
    return [{ ...row, details: row.details.map((detail) => detail && hideSecrets(detail, texts)) }];
  });
}
function joinAcrossProfiles(rows, profiles, neutralName) {
  const profilesOf = (row) => columnsOf(row).map((column) => profiles[column]);
  const keyOf = (row) => {
    const [column = 0, ...others] = columnsOf(row);
    return others.some((other) => profiles[other] !== profiles[column]) ? row.name : neutralName(row.name, column);
  };
  const isOneTest = (twins) => twins.length > 1 && new Set(twins.flatMap(profilesOf)).size > 1;
  return [...groupBy(rows, keyOf)].flatMap(([name, twins]) => isOneTest(twins) ? [merge(name, twins)] : twins);
}
function joinByProfileName(rows, profiles) {
  const ownNames = profiles.map((profile) => new RegExp(`(?<![a-z\\d])${escapeRegExp(profile)}(?![a-z\\d])`, "gi"));
  return joinAcrossProfiles(rows, profiles, (name, column) => name.replace(ownNames[column], ANY_PROFILE));
}
function withoutEngines(name) {
  return name.replace(/[a-z\d]+/gi, (word) => engineOfWord(word) ? ANY_ENGINE : word);
}
function joinByUrl(rows, profiles) {
  return joinAcrossProfiles(rows, profiles, (name) => name.replace(URL2, ANY_URL));
}
function identifyTests(rows, profiles) {
  const named = withSuitesWhereNeeded(rows);
  const isOnEveryProfile = ({ outcomes }) => profiles.every((_, column) => outcomes[column]);
  if (named.every(isOnEveryProfile)) return named;
  const joined = joinByUrl(joinByProfileName(joinMasked(named), profiles), profiles);
  return joinAcrossProfiles(joined, profiles, withoutEngines);
}

// src/verdict/grid.ts
var isTroubled = ({ outcomes }) => outcomes.some((mark) => mark === "failed" || mark === "known" || mark === "flaky");
var Grid = class {
  #ids;
  #profiles;
  /** By suites, and then by name. */
  #rows = /* @__PURE__ */ new Map();
  constructor(columns) {
    this.#ids = columns.map(({ id }) => id);
    this.#profiles = columns.map(({ profile }) => profile);
  }
  add(id, test, mark) {
    note(this.#rowOf(test), this.#ids.indexOf(id), mark, test.detail);
  }
  #rowOf({ name, suites }) {
    let inSuites = this.#rows.get(suites);
    if (!inSuites) {
      inSuites = /* @__PURE__ */ new Map();
      this.#rows.set(suites, inSuites);
    }
    let row = inSuites.get(name);
    if (!row) {
      row = { name, suites, outcomes: this.#ids.map(() => void 0), details: [] };
      inSuites.set(row.name, row);
    }
    return row;
  }
  /** One for each test, whatever it is called on each profile. */
  rows() {
    const rows = [...this.#rows.values()].flatMap((inSuites) => [...inSuites.values()]);
    return identifyTests(rows, this.#profiles);
  }
  /** Those among `rows`, sorted by name. */
  troubledTests(rows) {
    const troubled = rows.filter(isTroubled).map((row) => this.#describe(row));
    return troubled.sort((a, b) => byCodeUnit(a.test, b.test));
  }
  #describe({ name, outcomes, details }) {
    const columnsWith = (...wanted) => this.#ids.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsById = /* @__PURE__ */ new Map();
    for (const [column, id] of this.#ids.entries()) {
      const detail = details[column];
      if (detail && outcomes[column] !== "skipped") detailsById.set(id, detail);
    }
    return {
      test: name,
      failedOn: columnsWith("failed", "known"),
      knownOn: columnsWith("known"),
      passedOn: columnsWith("passed", "flaky"),
      retriedOn: columnsWith("flaky"),
      skippedOn: columnsWith("skipped"),
      details: detailsById
    };
  }
};

// src/verdict/known-failures.ts
function longNameOf({ name, suites }) {
  return [suites, name].filter(Boolean).join(SUITE_SEPARATOR).trim();
}
var KnownFailures = class {
  entries;
  #byName = /* @__PURE__ */ new Map();
  #namesEngines;
  constructor(entries, profile) {
    this.entries = entries ?? [];
    this.#namesEngines = this.entries.some(({ test }) => test.includes(ANY_ENGINE));
    for (const entry of this.entries) this.#byName.set(entry.test.replaceAll(ANY_PROFILE, profile), entry);
  }
  entryOf(test) {
    if (this.entries.length === 0) return void 0;
    const names = [longNameOf(test), test.name.trim()];
    const all = this.#namesEngines ? [...names, ...names.map(withoutEngines)] : names;
    return all.map((name) => this.#byName.get(name)).find(Boolean);
  }
  /** A crash is never known, since it hides other tests. */
  explains(test) {
    return test.outcome === "failed" && !test.isCrash && !!this.entryOf(test);
  }
  /** The tests that each entry stands for. One that is in no report has none. */
  testsByEntry(cases) {
    const found = new Map(this.entries.map((entry) => [entry, []]));
    for (const test of cases) {
      const entry = this.entryOf(test);
      if (entry) found.get(entry)?.push(test);
    }
    return found;
  }
};

// src/verdict/shards.ts
function joinShards(shards) {
  if (shards.length === 1) return { cases: shards[0] ?? [], overlap: [] };
  const joined = /* @__PURE__ */ new Map();
  const overlap = /* @__PURE__ */ new Map();
  for (const cases of shards) {
    const namesakes = /* @__PURE__ */ new Map();
    for (const test of cases) {
      const name = `${test.suites}
${test.name}`;
      namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
      const identity = `${name}
${namesakes.get(name)}`;
      const earlier = joined.get(identity);
      if (earlier && earlier.outcome !== "skipped" && test.outcome !== "skipped") overlap.set(identity, test.name);
      if (outweighs(test.outcome, earlier?.outcome)) joined.set(identity, test);
    }
  }
  return { cases: [...joined.values()], overlap: [...overlap.values()] };
}

// src/verdict/judge/forgiveness.ts
var HIGHEST_EXIT_CODE = 255;
var exitsWithCount = ({ format, writer }) => format === "nunit" || writer === "mocha";
var mayStopInSilence = ({ writer }) => writer === void 0 || writer === "gradle";
function whyNotForgiven({ exitCode, failureCodes = [1], incomplete }, { reports, cases }, absent) {
  if (incomplete) return incomplete;
  if (exitCode === 0) return void 0;
  const count = Math.min(countTests(cases).failures, HIGHEST_EXIT_CODE);
  const isCodeOfFailures = failureCodes.includes(exitCode) || exitCode === count && reports.some(exitsWithCount);
  if (!isCodeOfFailures) return `they do not explain the command's exit code ${exitCode}`;
  if (absent > 0 && reports.some((report) => report.endsAtFailure && mayStopInSilence(report))) {
    return `the run may have stopped at one: a report ends with it, and lacks ${counted(absent, "test")} that the list or another profile has`;
  }
  return void 0;
}

// src/verdict/judge/remarks.ts
var NO_REMARKS = { reasons: [], notes: [] };
var red = (...reasons) => ({ reasons, notes: [] });
var noted = (...notes) => ({ reasons: [], notes });
function allOf(parts) {
  return { reasons: parts.flatMap(({ reasons }) => reasons), notes: parts.flatMap(({ notes }) => notes) };
}

// src/verdict/judge/job.ts
function reasonsInReports({ reports, faults, cases }, known) {
  const { tests, failures, skipped } = countTests(cases);
  const knownFailures = cases.filter((test) => known.explains(test)).length;
  if (failures > knownFailures) {
    const besides = knownFailures > 0 ? `, besides ${counted(knownFailures, "known failure")}` : "";
    return [...faults, `${failures - knownFailures} of ${tests} tests failed${besides}`];
  }
  if (faults.length > 0 || reports.length === 0) return faults;
  if (tests === 0) return ["the reports show no tests"];
  return tests === skipped ? ["every test was skipped"] : [];
}
function reasonsInEnding(record, evidence, known, absent) {
  const { error: error2, exitCode } = record;
  const { cases } = evidence;
  if (error2) return [error2];
  if (exitCode === void 0) return ["cancelled before the command had ended"];
  const failed = cases.filter(({ outcome }) => outcome === "failed");
  if (failed.length === 0) {
    if (exitCode === 0) return [];
    return [`the command exited with code ${exitCode}${cases.length > 0 ? ", though no test failed" : ""}`];
  }
  if (!failed.every((test) => known.explains(test))) return [];
  const doubt = whyNotForgiven({ ...record, exitCode }, evidence, absent);
  return doubt ? [`only known failures are reported, but ${doubt}`] : [];
}
function aboutMissingReports(record, { reports }) {
  const { leftOver, reportsAsked, reportHint, exitCode } = record;
  if (reports.length > 0 || exitCode !== 0) {
    return leftOver ? noted(
      `${counted(leftOver, "report")} left over from an earlier run ${leftOver === 1 ? "is" : "are"} not counted`
    ) : NO_REMARKS;
  }
  const hint = reportHint ? `. ${reportHint}` : "";
  if (leftOver) return red(`the command wrote no report, and the ${leftOver} found are left over from an earlier run`);
  if (reportsAsked) return red(`the command wrote no report that matches ${reportsAsked}${hint}`);
  return noted(`no report, so judged by the exit code${hint}`);
}
function judgeJob(evidence, known, absent) {
  const { job, record, reports } = evidence;
  if (!record && reports.length === 0) return red("no results: its job was cancelled, did not run, or saved none");
  if (evidence.isOfPlainSteps) return record?.error ? red(record.error) : NO_REMARKS;
  const inReports = red(...reasonsInReports(evidence, known));
  if (!record) return inReports;
  return allOf([
    inReports,
    record.profile === job.profile ? NO_REMARKS : red(`these results are those of "${record.profile}"`),
    red(...reasonsInEnding(record, evidence, known, absent)),
    noted(...record.notes ?? []),
    aboutMissingReports(record, evidence)
  ]);
}

// src/verdict/judge/wiring.ts
var MAKE_IT_READ = 'The tests have a connection of their own. Give them the profile\'s, in the variable that they read: env: { NAME: "${db.url}" }';
var OTHER_DRIVERS = {
  psycopg: "postgresql+psycopg2",
  psycopg2: "postgresql+psycopg",
  MySQLdb: "mysql+pymysql"
};
var REMEDIES = [
  [
    /SSL is not enabled on the server|server does not support SSL|server refused TLS/,
    () => 'The driver insists on TLS. In the profile, add it to the URL that the tests read: env: { DATABASE_URL: "${db.url}?sslmode=disable" }'
  ],
  [
    /cannot drop the currently open database/,
    () => "The administrator's connection takes its database from PGDATABASE. Add to the profile: env: { PGDATABASE: null }"
  ],
  [
    /database "([\w-]+)" does not exist|Unknown database '([\w-]+)'/,
    ([, a, b]) => `Add to the profile: database: ${a ?? b}`
  ],
  [
    /password authentication failed for user "([\w-]+)"|role "([\w-]+)" does not exist|Access denied for user '([\w-]+)'/,
    ([, a, b, c]) => `The tests log in with an account of their own. Give the profile that one: username: ${a ?? b ?? c}, and its password`
  ],
  [
    /Connection refused|Connection to \S+ refused|ECONNREFUSED|Can't connect to|Communications link failure|Connect call failed/i,
    () => MAKE_IT_READ
  ],
  [
    /KeyError: '(DATABASE_URL|DB_\w+)'/,
    ([, name]) => `Something removes ${name} on its way to the tests. For tox, add: passenv = DATABASE_URL, DB_*, PG*`
  ],
  [
    /No module named '(psycopg2?|MySQLdb)'/,
    ([, name = ""]) => `Install the driver ${name} in build-command. For SQLAlchemy, you can name another in the profile: url-scheme: ${OTHER_DRIVERS[name]}`
  ],
  [
    /No module named '(asyncpg|pymysql|aiomysql|asyncmy)'|Cannot find (?:module|package) '(pg|mysql2?|mariadb|sqlite3|better-sqlite3)'/,
    ([, a, b]) => `Install the driver ${a ?? b} in build-command, or name the one that is installed in the profile's url-scheme`
  ],
  [
    /Could not find a valid Docker environment/,
    () => "They start a container of their own, which needs Docker. If a jdbc:tc: URL does, add to the profile: redirect: [tc]. If their code does, leave them out of the command"
  ]
];
var FEWEST_ALIKE = 3;
var TURNS_AWAY = /FATAL|Access denied|currently open database/;
function remedyFor(text) {
  for (const [sign, remedy] of REMEDIES) {
    const found = sign.exec(text);
    if (found) return remedy(found);
  }
  return void 0;
}
function aboutWiring(cases, serverErrors) {
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const details = withOriginals(ran.filter(({ outcome }) => outcome === "failed").map(({ detail }) => detail));
  const verdict = "so this is the wiring, not a difference of the database";
  if (ran.length === 0) {
    const remedy2 = remedyFor(serverErrors.filter((line) => TURNS_AWAY.test(line)).join("\n"));
    return remedy2 && `the server turned the tests away, ${verdict}. ${remedy2}`;
  }
  const remedies = details.map(remedyFor);
  const [remedy] = remedies;
  if (remedy && remedies.every((each) => each === remedy)) {
    return `each failing test fails before it reaches its SQL, ${verdict}. ${remedy}`;
  }
  const causes = new Set(details.map((detail) => kindOfCause(causeOf(detail))));
  if (details.length < FEWEST_ALIKE || details.length < ran.length || causes.size > 1 || causes.has(""))
    return void 0;
  return `all ${ran.length} tests fail alike, so the cause is in what prepares them, such as the schema or the connection`;
}

// src/verdict/judge/judge.ts
var USE_ORDER = ["mixed", "used", "unknown", "thin", "unused"];
var MOST_LINES_NAMED = 20;
var MOST_TESTS_NAMED = 3;
var useOf = ({ record }) => record?.use ?? "unknown";
var hasRun = ({ outcome, isCrash: isCrash2 }) => outcome !== "skipped" && !isCrash2;
function recorded(shards, key) {
  return shards.find(({ record }) => record?.[key] !== void 0)?.record?.[key];
}
function joinRemarks(ofShards, shards) {
  const join2 = (kind) => [...new Set(ofShards.flatMap((remarks) => remarks[kind]))].map((remark) => {
    const whose = shards.filter((_, index) => ofShards[index]?.[kind].includes(remark)).map(({ job }) => job.shard);
    return whose.length === shards.length ? remark : `shard ${whose.join(", ")}: ${remark}`;
  });
  return { reasons: join2("reasons"), notes: join2("notes") };
}
function failsProof(use, proof, ranTests) {
  if (proof === "strict") return use !== "used";
  return proof === "auto" && use === "unused" && ranTests;
}
function judgeUse({ shards, isWhole, tests }, use) {
  const proof = recorded(shards, "proof") ?? "auto";
  const remarkOf = ({ record, cases }) => {
    const endedEarly = record?.exitCode !== 0 && !cases.some(hasRun);
    return !record?.use || record.use === "used" || proof === "off" || endedEarly ? [] : [record.useRemark ?? record.use];
  };
  const ranTests = tests.some(hasRun) || !!recorded(shards, "expectsTests");
  const isRed = (isWhole || use === "mixed") && failsProof(use, proof, ranTests);
  const ofShards = shards.map((shard) => (isRed && useOf(shard) === use ? red : noted)(...remarkOf(shard)));
  return joinRemarks(ofShards, shards);
}
function judgeNumberOfTests({ shards, isWhole, tests }) {
  const [least = 0, ran] = [recorded(shards, "minTests"), tests.filter(hasRun).length];
  const hasEnded = shards.every(({ record }) => record?.exitCode !== void 0);
  if (!isWhole || !hasEnded || ran >= least) return NO_REMARKS;
  const hasReport = shards.some(({ reports }) => reports.length > 0);
  return red(`min-tests is ${least}, but ${hasReport ? `only ${ran} ran` : "no report shows that any test ran"}`);
}
function judgeList({ shards, isWhole }, testsByEntry) {
  const file = recorded(shards, "knownFailures")?.file;
  const entriesWhere = (holds) => [...testsByEntry].filter(([, tests]) => holds(tests)).map(([entry]) => entry);
  const passes = (tests) => tests.some(hasRun) && !tests.some(({ outcome }) => outcome === "failed");
  const passing = entriesWhere(passes).filter(({ mayPass }) => !mayPass);
  const reasons = passing.slice(0, MOST_LINES_NAMED).map(({ test, line }) => `${file}:${line}: delete this line, since the test passes now: ${test}`);
  if (passing.length > MOST_LINES_NAMED) {
    reasons.push(`${passing.length - MOST_LINES_NAMED} more listed tests pass; "db-matrix accept" deletes their lines`);
  }
  const [absent, ...moreAbsent] = entriesWhere((tests) => tests.length === 0);
  const hasReport = shards.some(({ reports }) => reports.length > 0);
  if (!absent || !isWhole || !hasReport) return red(...reasons);
  const more = moreAbsent.length > 0 ? `, nor ${counted(moreAbsent.length, "other test")} of the list` : "";
  return { reasons, notes: [`${file}:${absent.line}: no report has this test${more}: ${absent.test}`] };
}
function aboutOverlap(overlap) {
  if (overlap.length === 0) return NO_REMARKS;
  const names = [...overlap.slice(0, MOST_TESTS_NAMED), ...overlap.length > MOST_TESTS_NAMED ? ["\u2026"] : []].join(", ");
  return noted(
    `the shards overlap: ${counted(overlap.length, "test")} ran in more than one (${names}), and others may have run in none. Split the tests by DB_SHARD and DB_SHARDS, in an order that is the same in each shard`
  );
}
function statusOf({ reasons }, use, shards) {
  const mayFail = shards[0]?.job["allow-failure"] ?? recorded(shards, "allowFailure");
  if (reasons.length > 0) return mayFail ? "allowed-failure" : "failed";
  return use === "unused" && recorded(shards, "proof") !== "off" ? "not-used" : "passed";
}
function knownFailuresOf(shards) {
  return new KnownFailures(recorded(shards, "knownFailures")?.entries, shards[0]?.job.profile ?? "");
}
function judge(shards, onlyElsewhere = 0) {
  const { cases: tests, overlap } = joinShards(shards.map(({ cases }) => cases));
  const isWhole = shards.length === (shards[0]?.job.shards ?? 1);
  const whole = { shards, isWhole, tests };
  const use = USE_ORDER.find((each) => shards.map(useOf).includes(each)) ?? "unknown";
  const known = knownFailuresOf(shards);
  const testsByEntry = known.testsByEntry(tests);
  const absent = isWhole ? onlyElsewhere + [...testsByEntry.values()].filter(({ length }) => length === 0).length : 0;
  const ofJobs = shards.map((shard) => judgeJob(shard, known, absent));
  const isRed = ofJobs.some(({ reasons }) => reasons.length > 0);
  const wiring = isRed && aboutWiring(tests, recorded(shards, "serverErrors") ?? []);
  const remarks = allOf([
    joinRemarks(ofJobs, shards),
    wiring ? noted(wiring) : NO_REMARKS,
    judgeList(whole, testsByEntry),
    judgeNumberOfTests(whole),
    judgeUse(whole, use),
    aboutOverlap(overlap)
  ]);
  const knownFailures = tests.filter((test) => known.explains(test)).length;
  return { ...remarks, ...countTests(tests), status: statusOf(remarks, use, shards), use, knownFailures };
}

// src/report/column.ts
function columnFrom(shards, onlyElsewhere) {
  const [{ job }] = shards;
  const records = shards.flatMap(({ record }) => record ?? []);
  const verdict = judge(shards, onlyElsewhere);
  const all = (key) => records.flatMap((record) => record[key] ?? []);
  const longest = (time) => all(time).sort((a, b) => b - a)[0];
  const first2 = (key) => records.find((record) => record[key])?.[key];
  return {
    ...columnOf(job),
    ...verdict,
    profile: job.profile,
    axes: axesOf(job),
    serverErrors: verdict.reasons.length > 0 ? records.flatMap((record) => record.serverErrors ?? []) : [],
    engine: first2("engine") ?? job.engine,
    server: first2("server"),
    setupMs: longest("setupMs"),
    testMs: longest("testMs"),
    repeat: first2("repeat"),
    work: all("work").length > 0 ? all("work").reduce((sum, work) => sum + work) : void 0,
    workUnit: first2("workUnit")
  };
}

// src/report/find-results.ts
var import_promises3 = require("node:fs/promises");
var import_node_path8 = __toESM(require("node:path"), 1);
var LATER_ATTEMPT = /^attempt~(\d+)$/;
async function directoriesIn(parent) {
  const names = await ifPresent((0, import_promises3.readdir)(parent)) ?? [];
  return names.filter((name) => !name.startsWith(".") && kindOf(import_node_path8.default.join(parent, name)) === "directory");
}
async function findResults(root) {
  const attemptOf = (name) => Number(LATER_ATTEMPT.exec(name)?.[1]);
  const attempts = (await directoriesIn(root)).filter(attemptOf).sort((a, b) => attemptOf(a) - attemptOf(b));
  const found = /* @__PURE__ */ new Map();
  for (const parent of [root, ...attempts.map((name) => import_node_path8.default.join(root, name))]) {
    for (const id of await directoriesIn(parent)) if (!LATER_ATTEMPT.test(id)) found.set(id, import_node_path8.default.join(parent, id));
  }
  return found;
}
async function jobsToReport(results, expected) {
  const jobs = new Map(expected.map((job) => [idOf(job), job]));
  for (const [id, directory] of results) {
    if (jobs.has(id)) continue;
    const recorded2 = (await readRecord(directory))?.job;
    jobs.set(id, recorded2?.id === id ? recorded2 : { profile: id });
  }
  for (const job of [...jobs.values()]) {
    const { shards = 0 } = job;
    for (let shard = 1; job.shard && shard <= shards; shard++) {
      const sibling = shardOf(job, shard, shards);
      if (!jobs.has(idOf(sibling))) jobs.set(idOf(sibling), sibling);
    }
  }
  return [...jobs.values()];
}

// src/report/report.ts
function byColumn(jobs) {
  const columns = /* @__PURE__ */ new Map();
  for (const job of jobs.toSorted((a, b) => byCodeUnit(a.profile, b.profile))) {
    const { id } = columnOf(job);
    columns.set(
      id,
      [...columns.get(id) ?? [], job].sort((a, b) => (a.shard ?? 0) - (b.shard ?? 0))
    );
  }
  return columns;
}
async function evidenceReader(root) {
  const results = await findResults(root);
  return async (jobs) => {
    const shards = [];
    for (const job of jobs)
      shards.push(await gatherEvidence(results.get(idOf(job)) ?? import_node_path9.default.join(root, idOf(job)), job));
    return shards;
  };
}
function addToGrid(grid, id, shards) {
  const known = knownFailuresOf(shards);
  for (const { cases } of shards) {
    for (const test of cases) grid.add(id, test, known.explains(test) ? "known" : test.outcome);
  }
}
async function reportOn(root, jobs, errors = []) {
  const evidenceOf = await evidenceReader(root);
  const grouped = byColumn(jobs);
  const grid = new Grid([...grouped].map(([id, [job]]) => ({ id, profile: job?.profile ?? id })));
  const alone = [];
  for (const [id, jobsOfColumn] of grouped) {
    const shards = await evidenceOf(jobsOfColumn);
    addToGrid(grid, id, shards);
    alone.push(columnFrom(shards));
  }
  const rows = grid.rows();
  const columns = [];
  for (const column of alone) {
    const gap = gapOf(column, alone, rows);
    const mayHaveStopped = column.knownFailures > 0 && gap.absent > 0;
    const judged = mayHaveStopped ? columnFrom(await evidenceOf(grouped.get(column.id) ?? []), gap.absent) : column;
    columns.push({ ...judged, gap });
  }
  const isRed = errors.length > 0 || columns.some(({ status }) => status === "failed");
  const troubled = grid.troubledTests(rows);
  return {
    result: isRed ? "failure" : "success",
    columns,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    neverRun: neverRunAmong(rows),
    errors
  };
}
async function buildReport(root, expected, errors = []) {
  const jobs = await jobsToReport(await findResults(root), expected ?? []);
  if (expected || jobs.length > 0) return reportOn(root, jobs, errors);
  return reportOn(root, [], [...errors, `${root} holds no results: it needs one directory for each profile.`]);
}

// src/shared/formats/table.ts
function textTable(rows) {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s*[\r\n]\s*/g, " ")));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  return cells.map(
    (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ").trimEnd()
  ).join("\n");
}

// src/report/terminal.ts
var MOST_TESTS2 = 50;
var MOST_QUIET_TESTS = 10;
var DETAIL_LINES = 2;
var FEWEST_TESTS_OF_A_CAUSE = 3;
var oneLine = (text) => text.replace(/\s*[\r\n]\s*/g, " ");
function section(title, entries) {
  return entries.length > 0 ? [title, ...entries.map((entry) => `  ${entry}`)].join("\n") : "";
}
function testSection(title, tests, describe, most = MOST_TESTS2) {
  const entries = tests.slice(0, most).map(describe);
  if (tests.length > most) entries.push(`\u2026 and ${tests.length - most} more; --json lists all.`);
  return section(title, entries);
}
function describeFailure(failure, report) {
  const known = failure.knownOn.length > 0 ? ` (known on ${namesByIds(failure.knownOn, report)})` : "";
  return `${oneLine(failure.test)}: ${whereItFails(failure, report.columns)}${known}`;
}
function linesOf({ text, detail, tests }) {
  if (tests.length > 1) return [text];
  const lines = detail.split("\n", DETAIL_LINES).map((line) => line.trim());
  const isShown = lines.join(" ").includes(text);
  if (!isShown && !detail.includes("Caused by: ")) return [text];
  return isShown ? lines : [...lines.slice(0, -1), `Caused by: ${text}`];
}
function describeCause(cause, report, most) {
  const { tests, on } = cause;
  const lines = tests.slice(0, most).map((test) => describeFailure(test, report));
  if (tests.length > most) lines.push(`\u2026 and ${tests.length - most} more; --json lists all.`);
  const explanation = linesOf(cause).filter(Boolean);
  const isAllOfOneTest = tests.length === 1 && on.length === tests[0]?.failedOn.length;
  if (!isAllOfOneTest) explanation.push(`(${counted(tests.length, "test")} on ${namesByIds(on, report)})`);
  return [lines.join("\n  "), ...explanation].join("\n      ");
}
function failuresSection2(report) {
  const causes = causesOf(byInterest(report.failures));
  const most = Math.max(Math.floor(MOST_TESTS2 / causes.length), FEWEST_TESTS_OF_A_CAUSE);
  const entries = causes.slice(0, MOST_TESTS2).map((cause) => describeCause(cause, report, most));
  if (causes.length > MOST_TESTS2)
    entries.push(`\u2026 and ${causes.length - MOST_TESTS2} more causes; --markdown shows all.`);
  return section("Failing tests", entries);
}
function describeRetry({ test, retriedOn }, report) {
  return `${oneLine(test)} on ${namesByIds(retriedOn, report)}`;
}
function reportText(report) {
  const { columns, failures, flaky, neverRun, errors } = report;
  const describeKnown = ({ test, knownOn }) => `${oneLine(test)} on ${namesByIds(knownOn, report)}`;
  const remarks = remarksOf(report).map(({ name, remark }) => `${name}: ${remark}`);
  const parts = [
    testSection("Known failures", failures.filter(isKnown), describeKnown, MOST_QUIET_TESTS),
    testSection("Skipped on every profile", neverRun, oneLine, MOST_QUIET_TESTS),
    failuresSection2(report),
    ...columns.map(({ name, serverErrors }) => section(`Errors in the server's log on ${name}`, serverErrors)),
    testSection("Passed only on a retry", flaky, (test) => describeRetry(test, report)),
    section("Repeat with", repeatCommands(report)),
    section("Remarks", [...errors, ...remarks]),
    columns.length > 0 ? textTable([HEADINGS, ...columns.map(rowOf)]) : "",
    headline(report)
  ];
  return parts.filter(Boolean).join("\n\n");
}

// src/actions/report.ts
async function reportStep({ inputs, settings, log }) {
  setOutputs({ result: "failure" });
  const { expected, errors } = readGate(inputs.value("matrix"), inputs.value("needs"));
  const report = await buildReport(
    import_node_path10.default.resolve(settings.cwd, inputs.value("results") ?? ".db-matrix"),
    expected,
    errors
  );
  await writeSummary(reportMarkdown(report));
  log.info(reportText(report));
  setOutputs({ result: report.result });
  if (report.result === "failure")
    log.problem({ severity: "error", message: [headline(report), ...report.errors].join("\n") });
  return report.result === "success";
}

// src/entries/report.ts
void runAction("report", reportStep);
