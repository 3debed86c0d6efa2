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
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join("; ");
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function problemsOf(error) {
  return error instanceof Failure ? error.problems : [{ severity: "error", message: messageOf(error) }];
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
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve)))
  );
  process.exit(code);
}
var import_node_os, Interrupted, SAME_KEY_PRESS, first, repeated, firstAt, isListening;
var init_interrupt = __esm({
  "src/shared/interrupt.ts"() {
    "use strict";
    import_node_os = require("node:os");
    init_errors();
    Interrupted = class extends Failure {
      exitCode;
      signalName;
      constructor(name3) {
        super(`Stopped by ${name3}.`);
        this.signalName = name3;
        this.exitCode = 128 + import_node_os.constants.signals[name3];
      }
    };
    SAME_KEY_PRESS = 200;
    first = new AbortController();
    repeated = new AbortController();
    isListening = false;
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

// src/shared/retry.ts
async function retry({ signal, pauseAfter }, attempt) {
  for (let number = 1; ; number++) {
    signal.throwIfAborted();
    try {
      return await attempt(number);
    } catch (error) {
      signal.throwIfAborted();
      await pause(pauseAfter(error, number), signal);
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

// node_modules/isexe/windows.js
var require_windows = __commonJS({
  "node_modules/isexe/windows.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs = require("fs");
    function checkPathExt(path18, options) {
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
        if (p && path18.substr(-p.length).toLowerCase() === p) {
          return true;
        }
      }
      return false;
    }
    function checkStat(stat3, path18, options) {
      if (!stat3.isSymbolicLink() && !stat3.isFile()) {
        return false;
      }
      return checkPathExt(path18, options);
    }
    function isexe(path18, options, cb) {
      fs.stat(path18, function(er, stat3) {
        cb(er, er ? false : checkStat(stat3, path18, options));
      });
    }
    function sync(path18, options) {
      return checkStat(fs.statSync(path18), path18, options);
    }
  }
});

// node_modules/isexe/mode.js
var require_mode = __commonJS({
  "node_modules/isexe/mode.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs = require("fs");
    function isexe(path18, options, cb) {
      fs.stat(path18, function(er, stat3) {
        cb(er, er ? false : checkStat(stat3, options));
      });
    }
    function sync(path18, options) {
      return checkStat(fs.statSync(path18), options);
    }
    function checkStat(stat3, options) {
      return stat3.isFile() && checkMode(stat3, options);
    }
    function checkMode(stat3, options) {
      var mod = stat3.mode;
      var uid = stat3.uid;
      var gid = stat3.gid;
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
    var fs = require("fs");
    var core;
    if (process.platform === "win32" || global.TESTING_WINDOWS) {
      core = require_windows();
    } else {
      core = require_mode();
    }
    module2.exports = isexe;
    isexe.sync = sync;
    function isexe(path18, options, cb) {
      if (typeof options === "function") {
        cb = options;
        options = {};
      }
      if (!cb) {
        if (typeof Promise !== "function") {
          throw new TypeError("callback not provided");
        }
        return new Promise(function(resolve, reject) {
          isexe(path18, options || {}, function(er, is) {
            if (er) {
              reject(er);
            } else {
              resolve(is);
            }
          });
        });
      }
      core(path18, options || {}, function(er, is) {
        if (er) {
          if (er.code === "EACCES" || options && options.ignoreErrors) {
            er = null;
            is = false;
          }
        }
        cb(er, is);
      });
    }
    function sync(path18, options) {
      try {
        return core.sync(path18, options || {});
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
    var path18 = require("path");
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
        const pCmd = path18.join(pathPart, cmd);
        const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
        resolve(subStep(p, i, 0));
      });
      const subStep = (p, i, ii) => new Promise((resolve, reject) => {
        if (ii === pathExt.length)
          return resolve(step(i + 1));
        const ext = pathExt[ii];
        isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
          if (!er && is) {
            if (opt.all)
              found.push(p + ext);
            else
              return resolve(p + ext);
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
        const pCmd = path18.join(pathPart, cmd);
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
    var path18 = require("path");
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
          pathExt: withoutPathExt ? path18.delimiter : getPathExt(env)
        });
      } catch (e) {
      } finally {
        if (shouldSwitchCwd) {
          process.chdir(cwd);
        }
      }
      if (resolved) {
        resolved = path18.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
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
    module2.exports = (string = "") => {
      const match = string.match(shebangRegex);
      if (!match) {
        return null;
      }
      const [path18, argument] = match[0].replace(/#! ?/, "").split(" ");
      const binary = path18.split("/").pop();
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
    var fs = require("fs");
    var shebangCommand = require_shebang_command();
    function readShebang(command) {
      const size = 150;
      const buffer = Buffer.alloc(size);
      let fd;
      try {
        fd = fs.openSync(command, "r");
        fs.readSync(fd, buffer, 0, size, 0);
      } catch (e) {
      } finally {
        if (fd !== void 0) {
          try {
            fs.closeSync(fd);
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
    var path18 = require("path");
    var resolveCommand = require_resolveCommand();
    var escape = require_escape();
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
        parsed.command = path18.normalize(parsed.command);
        if (isBatchFile(parsed, commandFile)) {
          parsed.command = escape.batchCommand(commandFile ? path18.normalize(commandFile) : parsed.command);
          parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
        } else {
          parsed.command = escape.command(parsed.command);
          parsed.args = parsed.args.map((arg) => escape.argument(arg));
        }
        const shellCommand2 = [parsed.command].concat(parsed.args).join(" ");
        parsed.args = ["/d", "/e:on", "/v:off", "/s", "/c", `"${shellCommand2}"`];
        parsed.command = process.env.comspec || "cmd.exe";
        parsed.options.windowsVerbatimArguments = true;
      }
      return parsed;
    }
    function parse(command, args, options) {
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
    module2.exports = parse;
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
          const err = verifyENOENT(arg1, parsed);
          if (err) {
            return originalEmit.call(cp, "error", err);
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
    var parse = require_parse();
    var enoent = require_enoent();
    function spawn2(command, args, options) {
      const parsed = parse(command, args, options);
      const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);
      enoent.hookChildProcess(spawned, parsed);
      return spawned;
    }
    function spawnSync2(command, args, options) {
      const parsed = parse(command, args, options);
      const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);
      result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
      return result;
    }
    module2.exports = spawn2;
    module2.exports.spawn = spawn2;
    module2.exports.sync = spawnSync2;
    module2.exports._parse = parse;
    module2.exports._enoent = enoent;
  }
});

// src/shared/async.ts
function memoize(keyOf, compute) {
  const known = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = keyOf(...args);
    if (!known.has(key)) known.set(key, compute(...args));
    return known.get(key);
  };
}
function timeLimit(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error("the time is up")), ms).unref();
  return controller.signal;
}
function unlessAborted(signal, work2) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work2.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
var init_async = __esm({
  "src/shared/async.ts"() {
    "use strict";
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

// src/artifacts/http/proxy.ts
function matchesWildcard(pattern, host) {
  const parts = pattern.trim().split("*").map((part) => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "i").test(host);
}
function bypasses(entry, { hostname: hostname2, port, protocol }) {
  const [, name3 = entry, wantedPort] = /^([^:]+|\[.*\]):(\d+)$/.exec(entry) ?? [];
  if (wantedPort && wantedPort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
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
    return new Promise((resolve, reject) => {
      let body;
      const options = { agent, signal, timeout: seconds * 1e3, headers: { "user-agent": "db-matrix", ...headers } };
      const request = get(url, options, (response) => {
        body = response;
        resolve(response);
      });
      const stalled = () => {
        const error = new Error(`no data for ${seconds} s`);
        (body ?? request).destroy(error);
        reject(error);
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

// src/shared/formats/properties.ts
function unescapeText(text2, file, line) {
  return text2.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escaped) => {
    if (escaped === "u") {
      throw new UsageError('"\\u" must be followed by four hexadecimal digits.', {
        file,
        line,
        remedy: 'Write a backslash as "\\\\".'
      });
    }
    return escaped.length > 1 ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16)) : ESCAPES[escaped] ?? escaped;
  });
}
function endsInEscape(text2) {
  let count = 0;
  while (text2[text2.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
}
function splitEntry(logical) {
  let end = 0;
  while (end < logical.length && !"=: 	\f".includes(logical.charAt(end))) end += logical[end] === "\\" ? 2 : 1;
  return [logical.slice(0, end), logical.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "")];
}
function parseProperties(text2, file) {
  const entries = [];
  let logical = "";
  let first2 = { line: 0, start: 0 };
  let line = 0;
  for (const match of text2.matchAll(/([ \t\f]*)([^\r\n]*)(\r\n|[\r\n]|$)/g)) {
    const [whole, indent = "", content = "", lineEnd = ""] = match;
    line++;
    if (logical === "") {
      if (content === "" || content.startsWith("#") || content.startsWith("!")) continue;
      first2 = { line, start: match.index + indent.length };
    }
    const continued = endsInEscape(content);
    logical += continued ? content.slice(0, -1) : content;
    const atEnd = match.index + whole.length === text2.length;
    if (continued && !(atEnd && lineEnd.length < 2)) continue;
    const [key, value] = splitEntry(logical);
    entries.push({
      key: unescapeText(key, file, first2.line),
      value: unescapeText(value, file, first2.line),
      ...first2,
      end: match.index + indent.length + content.length
    });
    logical = "";
  }
  return entries;
}
function readProperties(text2, file) {
  return Object.fromEntries(parseProperties(text2, file).map(({ key, value }) => [key, value]));
}
var ESCAPES;
var init_properties = __esm({
  "src/shared/formats/properties.ts"() {
    "use strict";
    init_errors();
    ESCAPES = { t: "	", n: "\n", r: "\r", f: "\f" };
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
  const query = Object.entries(parameters).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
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
  const pauseAfter = (error, number) => {
    if (error instanceof Failure) throw error;
    const pause2 = Math.min(FIRST_PAUSE * 2 ** (number - 1), LONGEST_PAUSE);
    if (Date.now() + pause2 > deadline) {
      throw new Failure(`The allocator did not ${what} within ${seconds} s: ${messageOf(error)}`, {
        remedy: "Check allocator-url and that the allocator has a free database of this name, or raise timeout."
      });
    }
    log.info(`The allocator did not ${what} (${messageOf(error)}); trying again in ${pause2 / 1e3} s`);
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
    const text2 = await call(
      url,
      { operation: "alloc", label: profile.name, requestee, expiry: EXPIRY_MINUTES },
      env,
      limit
    );
    if (text2.trim() === "") throw new Error("an empty answer");
    return readProperties(text2);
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
  }).filter(([, value]) => !value).map(([key]) => key);
  if (!uuid || missing.length > 0) {
    throw new Failure(`The allocator's answer lacks a valid ${missing.join(", ")}.`, {
      remedy: "Check that allocator-url names the allocator itself."
    });
  }
  await persist("erase the database", seconds, log, signal, () => call(url, { operation: "erase", uuid }, env, signal));
  const postfixes = new Map(Object.entries(allocatorUrlPostfix).map(([name3, text2]) => [name3.toLowerCase(), text2]));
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
  await persist("take its database back", RELEASE_SECONDS, log, signal, dealloc).catch((error) => {
    throw new Failure(`The lease ${uuid} could not be given back. ${messageOf(error)}`, {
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

// src/io/terminal-log.ts
init_secrets();

// src/io/messages.ts
var import_node_util = require("node:util");

// src/shared/files.ts
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path = __toESM(require("node:path"), 1);
init_errors();
async function writeAtomically(file, data, mode) {
  await (0, import_promises.mkdir)(import_node_path.default.dirname(file), { recursive: true });
  await replaceFile(file, data, mode);
}
async function replaceFile(file, data, mode) {
  const temporary = `${file}.${(0, import_node_crypto.randomUUID)()}.tmp`;
  try {
    await (0, import_promises.writeFile)(temporary, data, { mode });
    await (0, import_promises.rename)(temporary, file);
  } catch (error) {
    await (0, import_promises.rm)(temporary, { force: true });
    throw error;
  }
}
async function ifPresent(operation) {
  try {
    return await operation;
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
    throw error;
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

// src/io/messages.ts
function printable(text2) {
  return (0, import_node_util.stripVTControlCharacters)(text2).replace(/\r\n?/g, "\n").replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "\uFFFD").replace(/^(\s*)::/gm, "$1: :").replaceAll("##[", "## [");
}
function describeProblem({ file, line, message, remedy }, root) {
  const place = file ? `${displayPath(root, file)}${line ? `:${line}` : ""}: ` : "";
  return `${place}${message}${remedy ? `
  ${remedy}` : ""}`;
}

// src/io/terminal-log.ts
var REDRAW_INTERVAL = 100;
function terminalLog(root, env) {
  const { stderr } = process;
  const live = stderr.isTTY && !env.CI && env.TERM !== "dumb";
  const secrets = /* @__PURE__ */ new Set();
  const steps = /* @__PURE__ */ new Map();
  let drawnAt = 0;
  const write = (text2) => {
    const erase = drawnAt ? "\r\x1B[K" : "";
    const status = printable([...steps.values()].join(", ")).slice(0, (stderr.columns || 80) - 1);
    drawnAt = status ? Date.now() : 0;
    stderr.write(`${erase}${text2 === void 0 ? "" : `${printable(hideSecrets(text2, secrets))}
`}${status}`);
  };
  const log = {
    debug: (message) => env.DB_MATRIX_DEBUG && write(message),
    info: write,
    warn: (message, details) => log.problem({ severity: "warning", message, ...details }),
    problem: (problem) => write(`${problem.severity}: ${describeProblem(problem, root)}`),
    mask: (secret) => secrets.add(secret),
    progress(title) {
      const step = {
        update(detail) {
          if (!live) return;
          steps.set(step, `${title} ${detail}`);
          if (Date.now() - drawnAt > REDRAW_INTERVAL) write();
        },
        done: () => void (steps.delete(step) && write())
      };
      return step;
    }
  };
  return log;
}

// src/setup/worker.ts
var import_node_path17 = __toESM(require("node:path"), 1);
init_errors();
init_interrupt();

// src/databases/database.ts
init_connection_keys();

// src/profiles/draft.ts
init_errors();

// src/shared/digest.ts
var import_node_crypto2 = require("node:crypto");
function digest(value, length = 16) {
  return (0, import_node_crypto2.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}

// src/databases/database.ts
init_errors();

// src/databases/container/ports.ts
var import_node_crypto3 = require("node:crypto");
var import_promises2 = require("node:fs/promises");
var import_node_net = require("node:net");
var import_node_os2 = require("node:os");
var import_node_path2 = __toESM(require("node:path"), 1);
init_errors();

// src/shared/process-id.ts
var import_node_child_process = require("node:child_process");
var import_node_fs3 = require("node:fs");
init_errors();

// src/shared/proc.ts
var import_node_fs2 = require("node:fs");
function listProcesses() {
  if (process.platform !== "linux") return [];
  return (0, import_node_fs2.readdirSync)("/proc").map(Number).filter((pid) => pid > 0);
}
function readOfProcess(pid, name3) {
  try {
    return (0, import_node_fs2.readFileSync)(`/proc/${pid}/${name3}`, "utf8");
  } catch {
    return "";
  }
}

// src/shared/process-id.ts
var [STATE, START_TIME] = [0, 19];
function orEmpty(read) {
  try {
    return read().trim();
  } catch {
    return "";
  }
}
var pidNamespace = () => orEmpty(() => (0, import_node_fs3.readlinkSync)("/proc/self/ns/pid"));
function currentSpace() {
  return digest([orEmpty(() => (0, import_node_fs3.readFileSync)("/proc/sys/kernel/random/boot_id", "utf8")), pidNamespace()], 12);
}
function machineId() {
  return digest([orEmpty(() => (0, import_node_fs3.readFileSync)("/etc/machine-id", "utf8")), pidNamespace()], 12);
}
function exists(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
function startOf(pid) {
  if (process.platform === "win32" || !exists(pid)) return void 0;
  if (process.platform !== "linux") {
    const options = { encoding: "utf8", timeout: 5e3, env: { TZ: "UTC" } };
    return (0, import_node_child_process.spawnSync)("/bin/ps", ["-o", "lstart=", "-p", String(pid)], options).stdout?.replace(/\W/g, "") || void 0;
  }
  const stat3 = readOfProcess(pid, "stat");
  const fields = stat3.slice(stat3.lastIndexOf(")") + 2).split(" ");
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

// src/databases/container/ports.ts
var OTHER_PORTS = [2e4, 32e3];
function isTaken(host, port) {
  return new Promise((resolve) => {
    const server = (0, import_node_net.createServer)();
    server.once("error", (error) => resolve(codeOf(error) === "EADDRINUSE" || codeOf(error) === "EACCES"));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}
async function reservePort(port, { undoLog, id }) {
  const file = import_node_path2.default.join((0, import_node_os2.tmpdir)(), `db-matrix-ports-${process.getuid?.() ?? "user"}`, String(port));
  const owner = JSON.stringify({ id, ...processIdOf() });
  await undoLog.record({ kind: "port", file, owner });
  try {
    await (0, import_promises2.mkdir)(import_node_path2.default.dirname(file), { recursive: true, mode: 448 });
    const held = await ifPresent((0, import_promises2.readFile)(file, "utf8"));
    if (held !== void 0 && !(held && isRunning(JSON.parse(held)))) await (0, import_promises2.rm)(file, { force: true });
    await (0, import_promises2.writeFile)(file, owner, { flag: "wx" });
    return true;
  } catch (error) {
    return codeOf(error) !== "EEXIST";
  }
}
async function claimPort(wanted, local, context) {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = attempt === 0 && wanted || (0, import_node_crypto3.randomInt)(...OTHER_PORTS);
    if (local && (await isTaken("127.0.0.1", port) || await isTaken("::1", port))) continue;
    if (await reservePort(port, context)) return port;
  }
  throw new Failure("No free port was found.", { remedy: 'Run "db-matrix down --all".' });
}
async function releasePort({ file, owner }) {
  const held = await (0, import_promises2.readFile)(file, "utf8").catch(() => void 0);
  if (held === owner || held === "") await (0, import_promises2.rm)(file, { force: true });
}

// src/databases/container/remove.ts
init_errors();
init_retry();

// src/shared/time.ts
var SECOND = 1e3;
var MINUTE = 60 * SECOND;
var HOUR = 60 * MINUTE;
var DAY = 24 * HOUR;

// src/shared/process.ts
var import_node_crypto4 = require("node:crypto");
var import_node_os3 = require("node:os");
var import_node_path3 = __toESM(require("node:path"), 1);
var import_cross_spawn = __toESM(require_cross_spawn(), 1);
init_async();
init_errors();
init_interrupt();

// src/shared/process-tree.ts
init_errors();
init_interrupt();
init_retry();
var MARKER_VARIABLE = "DB_MATRIX_PROCESS";
var GRACE = 5 * SECOND;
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

// src/shared/process.ts
var GRACE_AFTER_CTRL_C = 15 * SECOND;
var DRAIN = SECOND;
function exitCodeOf(child, program) {
  return new Promise((resolve, reject) => {
    const end = (code, signal) => resolve(code ?? 128 + (signal ? import_node_os3.constants.signals[signal] : 0));
    child.on("close", end);
    child.on("exit", (code, signal) => setTimeout(end, DRAIN, code, signal).unref());
    child.on("error", (error) => {
      const cause = codeOf(error) === "ENOENT" ? "it was not found" : messageOf(error);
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
  const step = { kind: "process", program: import_node_path3.default.basename(program), marker: (0, import_node_crypto4.randomUUID)(), finishFirst };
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
    } catch (error) {
      if (!either.aborted) throw error;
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

// src/shared/command.ts
init_secrets();

// src/shared/tools.ts
var import_node_path4 = __toESM(require("node:path"), 1);
function findCommand(name3, env) {
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return (env.PATH ?? env.Path ?? "").split(import_node_path4.default.delimiter).filter(Boolean).flatMap((directory) => endings.map((ending) => import_node_path4.default.join(directory, name3 + ending))).find((file) => kindOf(file) === "file");
}

// src/shared/command.ts
var LONGEST_LINE = 256 * 1024;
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

// src/databases/container/runtime.ts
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
function group(span, match, index) {
  const range = match?.indices?.[index];
  return range && slice(span, range[0], range[1]);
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
    setPort: (number) => [port ? replace(port, String(number)) : addPort(number)]
  };
}
function plainAddress(span, portMark = ":") {
  const match = /^(\[[^\]]*\]|[^:/\\]*)(?:\\[^:]*)?(?:[:/](.*))?$/ds.exec(span.text);
  const end = span.start + span.text.length;
  return addressOf(group(span, match, 1) ?? span, group(span, match, 2), (port) => insert(end, `${portMark}${port}`));
}
function describedAddress(span) {
  const match = /[(,]\s*host\s*=\s*([^\s(),]*)\s*([),])/di.exec(span.text);
  const host = group(span, match, 1);
  if (!match || !host) return void 0;
  const port = group(span, /[(,]\s*port\s*=\s*([^\s(),]*)/di.exec(span.text), 1);
  const afterHost = span.start + match.index + match[0].length;
  const listed = !/^\s*\(?\s*address/i.test(span.text);
  const address = addressOf(
    host,
    port,
    (number) => listed ? insert(afterHost - 1, `,port=${number}`) : insert(afterHost, `(port=${number})`)
  );
  return { ...address, setHost: (name3) => [replace(host, name3)] };
}
function isLoopback(host) {
  return /^(localhost\.?|localhost\.localdomain|127(\.\d{1,3}){3}|0\.0\.0\.0|::1|(0{1,4}:){7}0{0,3}1)$/i.test(host);
}

// src/engines/urls/common.ts
var import_node_querystring = require("node:querystring");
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
function descriptor(span) {
  const starts = [...span.text.matchAll(/\(\s*address\s*=/gi)].map((match) => match.index);
  const addresses = starts.flatMap((start3, index) => describedAddress(slice(span, start3, starts[index + 1])) ?? []);
  const [, key, database] = /\(\s*(service_name|sid)\s*=\s*([^\s()]+)/i.exec(span.text) ?? [];
  return { addresses, database, sid: key?.toLowerCase() === "sid" };
}
function shortForm(span) {
  const sidForm = /^(?:\/\/)?((?:\[[^\]]*\]|[^:/,]+):\d*):([^:/?]+)/d.exec(span.text);
  const server = group(span, sidForm, 1);
  if (server) return { addresses: [plainAddress(server)], database: sidForm?.[2], sid: true };
  const match = /^((?:tcps?:)?\/\/)?([^/?]*)(?:\/([^:/?]*))?/di.exec(span.text);
  const hosts = group(span, match, 2);
  const isAlias = !match?.[1] && match?.[3] === void 0 && !/[:.]|^localhost$/i.test(hosts?.text ?? "");
  if (!hosts || isAlias || /^ldaps?:/i.test(span.text)) return { addresses: [] };
  const addresses = splitOutsideBrackets(hosts, ",;").map((host) => plainAddress(host));
  return { addresses, database: match?.[3] || void 0 };
}
function parseOracle(span) {
  const match = /^(?:("[^"]*"|[^/@]*)\/("[^"]*"|[^@]*))?@\s*/.exec(span.text);
  if (!match) return { addresses: [] };
  const [username, password] = [match[1], match[2]].map((text2) => text2?.replace(/^"(.*)"$/s, "$1") || void 0);
  const target = slice(span, match[0].length);
  return { ...target.text.startsWith("(") ? descriptor(target) : shortForm(target), username, password };
}

// src/engines/urls/sqlserver.ts
function parseSqlServer(span) {
  const server = slice(span, 0, `${span.text};`.indexOf(";"));
  const spans = /* @__PURE__ */ new Map();
  for (const match of span.text.matchAll(/;([^;=]*)=\s*(\{(?:[^}]|\}\})*\}?|[^;]*)/dg)) {
    const value = group(span, match, 2);
    if (value) spans.set(match[1]?.trim().toLowerCase() ?? "", value);
  }
  const unquoted = (text2) => /^\{.*\}$/s.test(text2) ? text2.slice(1, -1).replaceAll("}}", "}") : text2.trim();
  const parameters = new Map([...spans].map(([name3, value]) => [name3, unquoted(value.text)]));
  const inFront = plainAddress(server);
  const host = spans.get("servername") ?? spans.get("server");
  const port = spans.get("portnumber") ?? spans.get("port");
  const named = host && addressOf(host, void 0, (number) => insert(host.start + host.text.length, `;portNumber=${number}`));
  const address = named ? { ...named, setHost: (name3) => [replace(host, name3)] } : inFront;
  if (port) {
    address.port = Number(port.text) || void 0;
    address.setPort = (number) => [replace(port, String(number))];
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
  const [open3, close] = [insert(span.start, "//"), insert(span.start, span.text.startsWith("/") ? "" : "/")];
  const address = {
    host: "localhost",
    port: void 0,
    setHost: (host) => [open3, insert(span.start, bracketed(host))],
    setPort: (port) => [insert(span.start, `:${port}`), close]
  };
  return {
    ...parseCommon({ ...span, text: `/${span.text.replace(/^\//, "")}` }, syntax),
    addresses: [address],
    implicitHost: true
  };
}
function legacyFirebird(span) {
  const match = /^((?:\[[^\]]*\]|[^:/?\\]{2,})(?:\/\d+)?):/d.exec(span.text);
  const server = group(span, match, 1);
  if (!match || !server) return implicitHost(span, FIREBIRD);
  const rest = parseCommon({ text: `/${span.text.slice(match[0].length)}`, start: 0 }, FIREBIRD);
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
  for (const [pattern, parse] of SYNTAXES) {
    const match = pattern.exec(span.text);
    if (!match) continue;
    const parts = parse(slice(span, match[0].length));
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

// src/databases/login.ts
init_async();
init_errors();
init_retry();

// src/databases/client.ts
var import_node_path7 = __toESM(require("node:path"), 1);

// src/engines/cockroachdb.ts
init_secrets();

// src/engines/postgresql.ts
init_secrets();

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
function quoted(text2, open3, close = open3) {
  return `${open3}${text2.replaceAll(close, close + close)}${close}`;
}
var literal = (text2) => quoted(text2, "'");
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
    for (let count = 0; current && count < times; count++)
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
          statements: [`ALTER CURRENT USER SET PASSWORD ${literal(password)}`]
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
var text = (value) => literal(value.replaceAll("\\", "\\\\"));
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
        ...database ? [`IF DB_ID(N${literal(database)}) IS NULL CREATE DATABASE ${name2(database)}`] : [],
        ...isAdmin(username) ? [] : [
          `CREATE LOGIN ${name2(username)} WITH PASSWORD = N${literal(password)}, CHECK_POLICY = OFF`,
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
          `IF SUSER_ID('${username}') IS NULL EXEC sp_addlogin '${username}', ${literal(password)}`,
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

// src/databases/sql/jdbc.ts
var import_node_path6 = __toESM(require("node:path"), 1);
var import_node_readline = require("node:readline");

// src/engines/sql/connection.ts
var LoginRefused = class extends Error {
};
var CONNECT_TIMEOUT = 1e4;

// src/shared/assets.ts
var import_node_url = require("node:url");
function distFile(name3) {
  const dist = urlOfBundle.endsWith(".ts") ? "../../dist/" : "./";
  return (0, import_node_url.fileURLToPath)(new URL(dist + name3, urlOfBundle));
}
var JVM_HELPER = distFile("db-matrix.jar");

// src/databases/sql/jdbc.ts
init_errors();

// src/shared/java.ts
var import_node_path5 = __toESM(require("node:path"), 1);
function findJava(env) {
  return env.JAVA_HOME && findCommand("java", { PATH: import_node_path5.default.join(env.JAVA_HOME, "bin") }) || findCommand("java", env);
}

// src/databases/sql/jdbc.ts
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
    [JVM_HELPER, ...classpath].join(import_node_path6.default.delimiter),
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
var import_node_fs4 = require("node:fs");
function tlsChoices(mode, host, rootCertificate) {
  const unverified = { rejectUnauthorized: false };
  const name3 = mode?.toLowerCase() ?? "";
  if (/^(disable|false)/.test(name3)) return [void 0];
  if (/^(require|trust)/.test(name3)) return [unverified];
  if (!/^(verify|true)/.test(name3)) return isLoopback(host) ? [void 0, unverified] : [unverified, void 0];
  const ca = rootCertificate && !rootCertificate.startsWith("classpath:") ? (0, import_node_fs4.readFileSync)(rootCertificate, "utf8") : void 0;
  return [{ rejectUnauthorized: true, ca, ...name3.endsWith("ca") && { checkServerIdentity: () => void 0 } }];
}
async function withTls([choice, ...others], connect) {
  try {
    return await connect(choice);
  } catch (error) {
    if (others.length === 0 || !/ssl|secure|encryption/i.test(String(error))) throw error;
    return withTls(others, connect);
  }
}

// src/databases/sql/mysql.ts
function productOf(version) {
  const [number, product, own] = version.split("-");
  if (product === "TiDB") return `TiDB ${own}`;
  return `${product === "MariaDB" ? product : "MySQL"} ${number}`;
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
            (error) => Promise.reject(/ACCESS_DENIED/.test(codeOf(error) ?? "") ? new LoginRefused(messageOf(error)) : error)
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
        } catch (error) {
          client.end().catch(() => {
          });
          throw codeOf(error)?.startsWith("28") ? new LoginRefused(messageOf(error)) : error;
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
  const open3 = /* @__PURE__ */ new Set();
  return {
    dispose() {
      for (const database of open3) database.close();
    },
    async open({ database: file }) {
      const options = { enableForeignKeyConstraints: false, enableDoubleQuotedStringLiterals: true };
      const database = new DatabaseSync(file, options);
      open3.add(database);
      const query = async (sql) => {
        const statement = database.prepare(sql);
        statement.setReadBigInts(true);
        return statement.all().map((row) => Object.values(row).map(String));
      };
      const close = async () => {
        open3.delete(database);
        database.close();
      };
      return { version: `SQLite ${await query("select sqlite_version()")}`, query, close };
    }
  };
}

// src/databases/client.ts
function builtInSqlite({ engine, profile, connection }) {
  const hasOwnDriver = !!profile.version || profile.jars.length > 0 || !!profile.dependencies?.length;
  return engine === "sqlite" && !hasOwnDriver && import_node_path7.default.isAbsolute(connection.database) ? nodeSqlite() : void 0;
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

// src/shared/formats/read-text.ts
var import_node_buffer2 = require("node:buffer");
var import_node_fs5 = require("node:fs");
init_errors();
init_text();
var MIB = 1024 * 1024;
var CAUSES = {
  ENOENT: "it does not exist, or is a broken link",
  EACCES: "permission is denied",
  ELOOP: "it is a link that leads back to itself"
};
function asUtf8IfValid(line) {
  const bytes = Buffer.from(line, "latin1");
  return (0, import_node_buffer2.isUtf8)(bytes) ? bytes.toString().replace(/^\ufeff/, "") : line;
}
function readText(file, limit = MIB) {
  let bytes;
  try {
    const stats = (0, import_node_fs5.statSync)(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > limit) throw new Error(`it has ${stats.size} bytes, and the limit is ${limit / MIB} MiB`);
    bytes = (0, import_node_fs5.readFileSync)(file);
  } catch (error) {
    const cause = CAUSES[codeOf(error) ?? ""] ?? messageOf(error);
    throw new UsageError(`The file cannot be read: ${cause}.`, { file, remedy: "Correct or remove it." });
  }
  const decoded = decodeText(bytes);
  const text2 = decoded.encoding === "latin1" ? decoded.text.replace(/[^\r\n]+/g, asUtf8IfValid) : decoded.text;
  if (text2.includes("\0")) {
    throw new UsageError("The file holds binary data.", { file, remedy: "Save it as UTF-8 text." });
  }
  return text2.replace(/\r\n?/g, "\n");
}

// src/databases/init.ts
var LARGEST_SCRIPT = 64 * MIB;
var TIME_LIMIT = HOUR;
async function runInit(connection, { profile, engine }, { log, settings }) {
  const expired = timeLimit(TIME_LIMIT);
  for (const file of profile.init) {
    const statements = splitScript(readText(file, LARGEST_SCRIPT), ENGINES[engine].script, file);
    for (const { sql, line } of statements) {
      await unlessAborted(expired, connection.query(sql)).catch((error) => {
        throw new Failure(`This statement failed: ${messageOf(error)}`, {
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
  const pauseAfter = (error) => {
    const final = error instanceof Failure ? error : rules.finalFailure?.(error);
    if (final) throw final;
    lastError = messageOf(error);
    return Math.min(Math.max((Date.now() - started) / 200, 20), SECOND);
  };
  return async (attempt) => {
    try {
      return await retry({ signal, pauseAfter }, () => unlessAborted(signal, attempt()));
    } catch (error) {
      if (outer.aborted || !signal.aborted) throw error;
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
  } catch (error) {
    if (!monitor || !(error instanceof NeverReady)) throw error;
    throw new Failure(`${error.message}
${await endOfLog(monitor, database, outer.signal)}`, { remedy: error.remedy });
  } finally {
    over.abort();
    await client?.then((opened) => opened.dispose()).catch(() => {
    });
    await watching;
  }
}

// src/artifacts/coordinates.ts
init_errors();

// src/databases/plan/make.ts
init_connection_keys();

// src/databases/plan/classify.ts
init_connection_keys();

// src/profiles/select.ts
init_errors();

// node_modules/fastest-levenshtein/esm/mod.js
var peq = new Uint32Array(65536);

// src/databases/external.ts
init_async();
init_errors();
var LOGIN_SECONDS = 30;
var RESET_SECONDS = 60;
function existingLoginRules({ profile, connection, source }, remedy = "") {
  const address = connection.host && ` at ${[connection.host, connection.port].filter(Boolean).join(":")}`;
  const failure = (cause) => new Failure(`The log-in to the ${source} database of "${profile.name}"${address} failed${cause}`, {
    remedy: `Check the URL, user and password${remedy}.`
  });
  const isFinal = (error) => error instanceof LoginRefused || source === "embedded";
  return {
    seconds: LOGIN_SECONDS,
    finalFailure: (error) => isFinal(error) ? failure(`: ${messageOf(error)}`) : void 0,
    timedOut: (seconds, lastError) => failure(` for ${seconds} s: ${lastError}`)
  };
}
async function emptyBySql(connection, plan, { settings }) {
  const seconds = settings.timeout ?? RESET_SECONDS;
  const dropTables = () => connection.dropTables();
  const emptied = ENGINES[plan.engine].empty?.({ connection, login: plan.connection, seconds, dropTables }) ?? dropTables();
  await unlessAborted(timeLimit((seconds + 1) * SECOND), emptied).catch((error) => {
    throw new Failure(`The database of "${plan.profile.name}" could not be emptied: ${messageOf(error)}`, {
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
init_connection_keys();
init_errors();

// src/databases/plan/connection.ts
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
      (old, name3, number) => isOld(name3.replace(/[[\]]/g, "")) && Number(number) === connection.port ? `${bracketed(host)}:${port}` : old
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
var import_node_path8 = __toESM(require("node:path"), 1);

// src/shared/outputs.ts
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
  const expand = (text2) => text2.replace(OUTPUT_REFERENCE, (token, name3) => account.get(name3) ?? token);
  return Object.fromEntries(Object.entries(profile.container.env).map(([name3, text2]) => [name3, expand(text2)]));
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
  const isServer = program === void 0 || containerOf(engine).servers?.includes(import_node_path8.default.posix.basename(program));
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
var import_promises4 = require("node:fs/promises");
var import_node_path9 = __toESM(require("node:path"), 1);
var CREATE_LIMIT = 10 * MINUTE;
var FINISH_FIRST = 10 * SECOND;
async function copyIn({ runtime, name: name3 }, file, context) {
  const staging = import_node_path9.default.join(context.directory, "upload");
  await (0, import_promises4.mkdir)(staging, { recursive: true });
  await (0, import_promises4.writeFile)(import_node_path9.default.join(staging, file.name), file.content);
  await Promise.all([(0, import_promises4.chmod)(staging, 511), (0, import_promises4.chmod)(import_node_path9.default.join(staging, file.name), 438)]);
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
  const { Running, ExitCode, OOMKilled } = found.State ?? {};
  if (OOMKilled) return "ran out of memory";
  return Running === false ? `exited with code ${ExitCode}` : void 0;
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
  const pauseAfter = (error, attempt) => {
    const complaint = messageOf(error);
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
var import_promises5 = require("node:dns/promises");
var import_promises6 = require("node:fs/promises");
var import_node_os4 = require("node:os");
var import_node_path10 = __toESM(require("node:path"), 1);
var DEFAULT_NETWORKS = ["bridge", "podman"];
async function endpointOf(runtime, context) {
  const { env } = context.settings;
  const { DOCKER_HOST, DOCKER_CONTEXT, CONTAINER_HOST } = runtime.env;
  if (runtime.command === "podman") return CONTAINER_HOST ?? "";
  if (DOCKER_HOST) return DOCKER_HOST;
  const config = await (0, import_promises6.readFile)(
    import_node_path10.default.join(env.DOCKER_CONFIG ?? import_node_path10.default.join((0, import_node_os4.homedir)(), ".docker"), "config.json"),
    "utf8"
  ).catch(() => "");
  if (!DOCKER_CONTEXT && !config.includes('"currentContext"')) return "";
  return (await runtimeCommand(runtime, ["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"], context)).stdout;
}
async function ownNetworks(runtime, context) {
  if (!["/.dockerenv", "/run/.containerenv"].some(kindOf)) return [];
  const mounts = await (0, import_promises6.readFile)("/proc/self/mountinfo", "utf8").catch(() => "");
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
  const { address } = await (0, import_promises5.lookup)(host, { verbatim: false }).catch(() => ({ address: host }));
  return { kind: "published", host, bind: address, local: false };
}

// src/databases/container/prepare.ts
init_errors();
init_retry();
init_secrets();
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
  const pauseAfter = (error) => {
    if (Date.now() < deadline) return STATEMENT_PAUSE;
    throw new Failure(
      `The profile's user and database could not be made: ${hideSecrets(messageOf(error), [password])}`,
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
  } catch (error) {
    arrival.context.signal.throwIfAborted();
    arrival.context.log.warn(
      `The user of "${plan.profile.name}" has rights on its own database only: ${messageOf(error)}`,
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
init_interrupt();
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
async function capture(container2, blueprint, tag, awaitReady, context) {
  const { runtime, name: name3 } = container2;
  const { plan, launch } = blueprint;
  const command = (...args) => runtimeCommand(runtime, args, context, { limit: CAPTURE_LIMIT });
  try {
    if ("complaint" in await createContainer(container2, { ...blueprint, wrapper: CAPTURE }, context)) return false;
    await awaitReady(startedContainer(container2, { ...plan, profile: { ...plan.profile, init: [] } }, launch));
    await command("kill", "--signal", "TERM", name3);
    const { stdout: exitCode } = await command("wait", name3);
    return exitCode === "0" && (await command("commit", "--change", "LABEL db-matrix.seed=true", name3, tag)).ok;
  } finally {
    await removeContainers({ kind: "container", runtime, owner: context.id }, hurrySignal());
  }
}
async function withSeed(container2, blueprint, awaitReady, context) {
  const { plan, image } = blueprint;
  const reason = obstacle(blueprint);
  if (reason) {
    context.log.info(`reuse-init does not apply to "${plan.profile.name}": ${reason}`);
    return blueprint;
  }
  const { username, password, database } = plan.connection;
  const tag = `localhost/db-matrix-seed:${digest([image.id, plan.engine, username, password, database, containerEnv(plan), plan.profile.container.args, context.settings.tune, blueprint.launch.grant?.statements])}`;
  const exists2 = (await inspect(container2.runtime, "image", tag, context)).found || await capture(container2, blueprint, tag, awaitReady, context);
  if (!exists2) return blueprint;
  const launch = { ...blueprint.launch, grant: void 0 };
  return { ...blueprint, launch, image: { ...image, reference: tag }, wrapper: RESTORE };
}

// src/databases/container/witness.ts
init_retry();

// src/databases/server-logins.ts
init_async();
var LIMIT = 5 * SECOND;
async function countLogins(plan, context) {
  const count = ENGINES[plan.engine].countLogins;
  if (!count) return void 0;
  const client = await openClient(plan, context);
  const ask = async () => {
    const connection = await client.open(plan.connection);
    const counts = await count(connection);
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
var import_promises8 = require("node:fs/promises");
var import_node_path12 = __toESM(require("node:path"), 1);

// src/databases/file-witness.ts
var import_promises7 = require("node:fs/promises");
var import_node_path11 = __toESM(require("node:path"), 1);
async function filesOf({ plan }, { settings }) {
  const file = import_node_path11.default.resolve(settings.projectDir, plan.connection.database.replace(/^file:/, ""));
  const directory = import_node_path11.default.dirname(file);
  const names = await (0, import_promises7.readdir)(directory).catch(() => []);
  if (plan.freshFile) return [directory, ...names.map((name4) => import_node_path11.default.join(directory, name4))];
  const name3 = import_node_path11.default.basename(file);
  const isOfDatabase = (other) => other === name3 || /^(\.\w+)+$|^-(wal|shm|journal)$/.test(other.slice(name3.length));
  return names.filter((other) => other.startsWith(name3) && isOfDatabase(other)).map((other) => import_node_path11.default.join(directory, other));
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
  const file = import_node_path12.default.join(directory, "data", import_node_path12.default.basename(plan.connection.database));
  await (0, import_promises8.rm)(import_node_path12.default.dirname(file), { recursive: true, force: true });
  await (0, import_promises8.mkdir)(import_node_path12.default.dirname(file));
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
async function startDatabase(plan, context) {
  const provider = providerOf(plan);
  return makeReady(provider, await provider.start(plan, context), context);
}
async function undoDatabaseStep(step, env, log, signal) {
  if (step.kind === "container") await removeContainers(step, signal);
  else if (step.kind === "port") await releasePort(step);
  else await (await Promise.resolve().then(() => (init_allocator(), allocator_exports))).release(step, env, log, signal);
}

// src/setup/database.ts
init_errors();
init_retry();

// src/setup/teardown.ts
init_interrupt();
init_retry();

// src/setup/setup.ts
var import_node_crypto7 = require("node:crypto");
var import_promises10 = require("node:fs/promises");
var import_node_path14 = __toESM(require("node:path"), 1);
init_errors();

// src/shared/lock.ts
var import_node_crypto6 = require("node:crypto");
var import_node_fs6 = require("node:fs");
var import_node_path13 = __toESM(require("node:path"), 1);
var import_promises9 = require("node:timers/promises");
init_retry();
var HEARTBEAT = 2 * SECOND;
var STALE_AFTER = 30 * SECOND;
var Lock = class {
  #directory;
  #prefix;
  constructor(home, name3) {
    this.#directory = import_node_path13.default.join(home, "state", "locks");
    this.#prefix = `${name3}~`;
  }
  /** The process that holds it now. */
  holder() {
    return this.#contenders()[0]?.id;
  }
  /** Takes the lock, unless another has it. */
  async tryAcquire() {
    const { pid, started = "", space } = processIdOf();
    const file = import_node_path13.default.join(
      this.#directory,
      this.#prefix + [pid, started, space, (0, import_node_crypto6.randomBytes)(4).toString("hex")].join("~")
    );
    (0, import_node_fs6.mkdirSync)(this.#directory, { recursive: true });
    while (!this.holder()) {
      (0, import_node_fs6.writeFileSync)(file, "");
      if (this.#contenders().every((contender) => contender.file === file)) return this.#hold(file);
      (0, import_node_fs6.rmSync)(file, { force: true });
      await (0, import_promises9.setTimeout)((0, import_node_crypto6.randomInt)(5, 50));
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
    return livingContenders(this.#directory).filter(({ file }) => import_node_path13.default.basename(file).startsWith(this.#prefix));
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
    const contender = { file: import_node_path13.default.join(directory, name3), id: { pid: Number(pid), started, space } };
    if (!(contender.id.pid > 0)) continue;
    if (isAlive(contender)) living.push(contender);
    else (0, import_node_fs6.rmSync)(contender.file, { force: true });
  }
  return living;
}

// src/setup/state.ts
var STATE_FORMAT = 1;

// src/setup/setup.ts
var PRIVATE = 384;
var HEADER_FILE = "header.json";
var STOP_INTERVAL = 100;
var setUpsIn = (home) => import_node_path14.default.join(home, "state", "set-ups");
var TornDown = class extends Failure {
  constructor(profile) {
    super(`"${profile}" was torn down by another command.`);
  }
};
async function readJson(file) {
  const text2 = await ifPresent((0, import_promises10.readFile)(file, "utf8"));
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
    this.directory = import_node_path14.default.join(setUpsIn(home), name3);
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
    return (await ifPresent((0, import_promises10.readdir)(setUpsIn(home))) ?? []).map((name3) => new _Slot(home, name3));
  }
  /** In whichever format. */
  header() {
    return readJson(import_node_path14.default.join(this.directory, HEADER_FILE)).catch(() => void 0);
  }
  /** The set-up that is here, if this release knows its format. */
  async open() {
    const header = await this.header();
    return header?.format === STATE_FORMAT ? new Setup(this, header) : void 0;
  }
  /** The header is written last and removed first, so a directory without one is what a kill has left of either. */
  isRemnant() {
    return !!kindOf(this.directory) && !kindOf(import_node_path14.default.join(this.directory, HEADER_FILE));
  }
  async clear() {
    await (0, import_promises10.rm)(import_node_path14.default.join(this.directory, HEADER_FILE), { force: true });
    await (0, import_promises10.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }
  /** The caller holds the lock. */
  async create({ name: name3, baseName }, settings, kept) {
    if (this.isRemnant()) await this.clear();
    if (kindOf(this.directory)) {
      throw new Failure(`"${name3}" was set up by a newer db-matrix, or its state is damaged.`, {
        remedy: `Run "db-matrix down" with that release, or remove ${this.directory}.`
      });
    }
    await (0, import_promises10.mkdir)(import_node_path14.default.dirname(this.directory), { recursive: true });
    await (0, import_promises10.mkdir)(this.directory, { mode: 448 });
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
    await replaceFile(import_node_path14.default.join(this.directory, HEADER_FILE), JSON.stringify(header), PRIVATE);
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
    return readJson(import_node_path14.default.join(this.directory, `${name3}.json`));
  }
  write(name3, value) {
    return this.#save(import_node_path14.default.join(this.directory, `${name3}.json`), value);
  }
  async #save(file, value) {
    await replaceFile(file, JSON.stringify(value), PRIVATE).catch((error) => {
      throw codeOf(error) === "ENOENT" ? new TornDown(this.header.profile) : error;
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
      const isWanted = !!kindOf(import_node_path14.default.join(this.directory, HEADER_FILE)) && !kindOf(import_node_path14.default.join(this.directory, "stop.json"));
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
    const file = import_node_path14.default.join(this.directory, "undo", `${this.#lastStepNumber}-${process.pid}.json`);
    await (0, import_promises10.mkdir)(import_node_path14.default.dirname(file)).catch(() => {
    });
    await this.#save(file, step);
    return { update: (changed) => this.#save(file, changed), forget: () => (0, import_promises10.rm)(file, { force: true }) };
  }
  /** The undo log, newest first. */
  async steps() {
    const directory = import_node_path14.default.join(this.directory, "undo");
    const names = (await ifPresent((0, import_promises10.readdir)(directory)) ?? []).filter((name3) => name3.endsWith(".json"));
    const steps = [];
    for (const name3 of names.sort(byCodeUnit).reverse()) {
      const file = import_node_path14.default.join(directory, name3);
      const step = await readJson(file);
      if (step) steps.push({ step, forget: () => (0, import_promises10.rm)(file, { force: true }) });
    }
    return steps;
  }
};

// src/integrations/files/overlays.ts
var import_promises11 = require("node:fs/promises");
var import_node_path15 = __toESM(require("node:path"), 1);
async function restoreOverlays({ directory, owner }) {
  for (const name3 of await ifPresent((0, import_promises11.readdir)(directory)) ?? []) {
    const record = import_node_path15.default.join(directory, name3);
    const [recordOwner, target, written, original] = await Promise.all(
      ["owner", "target", "written", "original"].map((part) => ifPresent((0, import_promises11.readFile)(import_node_path15.default.join(record, part))))
    );
    if (recordOwner?.toString() !== owner) continue;
    const file = target?.toString();
    if (file && written && (await ifPresent((0, import_promises11.readFile)(file)))?.equals(written))
      await (original ? (0, import_promises11.writeFile)(file, original) : (0, import_promises11.rm)(file));
    await (0, import_promises11.rm)(record, { recursive: true, force: true });
  }
}

// src/integrations/files/overwrite.ts
var import_node_crypto8 = require("node:crypto");
var import_promises12 = require("node:fs/promises");
var import_node_path16 = __toESM(require("node:path"), 1);
init_errors();
var OWNER_MAY_WRITE = 128;
var hash = (bytes) => (0, import_node_crypto8.createHash)("sha256").update(bytes).digest("hex");
async function writeInPlace(file, bytes) {
  const { mode } = await (0, import_promises12.stat)(file);
  const isReadOnly = (mode & OWNER_MAY_WRITE) === 0;
  if (isReadOnly) await (0, import_promises12.chmod)(file, mode | OWNER_MAY_WRITE);
  const handle = await (0, import_promises12.open)(file, "r+");
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
  } finally {
    await handle.close();
    if (isReadOnly) await (0, import_promises12.chmod)(file, mode);
  }
}
async function create(file, bytes, mode) {
  await (0, import_promises12.mkdir)(import_node_path16.default.dirname(file), { recursive: true });
  await (0, import_promises12.writeFile)(file, bytes, { mode });
  if (mode !== void 0) await (0, import_promises12.chmod)(file, mode);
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
  await writeAtomically(copy, original, (await (0, import_promises12.stat)(file)).mode);
  return copy;
}
async function putBack(step, log) {
  const { file, backup, made } = step;
  const current = await ifPresent((0, import_promises12.readFile)(file));
  const original = backup ? await (0, import_promises12.readFile)(backup) : void 0;
  if (current && original?.equals(current)) return;
  if (current && !isOurs(current, original, step)) {
    const remedy = original ? `What it held before set-up is in ${import_node_path16.default.basename(await keepBeside(file, original))}.` : "Delete it if you do not need it.";
    const message = "This file was changed after set-up wrote it, so it is left as it is, with the profile's values.";
    return log.warn(message, { file, remedy });
  }
  if (!original) await (0, import_promises12.rm)(file, { force: true });
  else if (current) await writeInPlace(file, original);
  else if (kindOf(import_node_path16.default.dirname(file))) await create(file, original);
  for (const directory of made) await (0, import_promises12.rmdir)(directory).catch(() => {
  });
}
async function restore(step, log) {
  await putBack(step, log).catch((error) => {
    throw new Failure(`This file could not be put back, and may still hold the profile: ${messageOf(error)}`, {
      file: step.file,
      remedy: 'Mend the cause, then run "db-matrix down".'
    });
  });
}

// src/setup/undo.ts
init_errors();
init_interrupt();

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
init_errors();
function variableOf(output) {
  return OUTPUT_VARIABLES[output] ?? `DB_${output.replaceAll("-", "_").toUpperCase()}`;
}
function withShellReferences(script) {
  return script.replace(ENV_REFERENCE, (reference, isEscaped, name3, fallback) => {
    if (isEscaped) return reference.slice(1);
    return fallback === void 0 ? `\${${name3}?is not set}` : `\${${name3}:-${fallback}}`;
  }).replace(OUTPUT_REFERENCE, (reference, name3) => isOutput(name3) ? `\${${variableOf(name3)}}` : reference);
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

// src/setup/undo.ts
var AFTER_HOOK_LIMIT = 10 * MINUTE;
function warnOf(error, log) {
  for (const problem of problemsOf(error)) log.problem({ ...problem, severity: "warning" });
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
      return runHook(step, options).catch((error) => warnOf(error, log));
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
    } catch (error) {
      warnOf(error, context.log);
      failed.push(step);
    }
  }
  return failed;
}

// src/setup/teardown.ts
var WORKER_STOP_LIMIT = 30 * SECOND;

// src/setup/database.ts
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
async function startHere(plan, setup, context, announce) {
  const database = await startDatabase(plan, { ...databaseContext(setup, context), announce });
  await setup.write("address", database);
  await setup.write("ready", { ...database, setupMs: Date.now() - setup.header.created });
  return database;
}

// src/setup/worker.ts
async function work(directory, env, makeLog) {
  const home = import_node_path17.default.resolve(directory, "../../..");
  const setup = await new Slot(home, import_node_path17.default.basename(directory)).open();
  const request = await setup?.read("request");
  if (!setup || !request || await setup.read("stop")) return;
  const log = makeLog(request.settings.root);
  for (const secret of request.secrets) log.mask(secret);
  const { context } = setup.watchForStop({ settings: { ...request.settings, env }, log, signal: interruptSignal() });
  try {
    await startHere(request.plan, setup, context, (database) => setup.write("address", database));
  } catch (error) {
    if (error instanceof TornDown) return;
    await undoSteps(setup, ({ kind }) => ["container", "port", "lease"].includes(kind), context);
    await setup.write("failed", problemsOf(error));
  }
}

// src/entries/worker.ts
init_interrupt();
void work(process.argv[2] ?? "", process.env, (root) => terminalLog(root, process.env)).then(() => exit(0));
