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
        var _a;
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
        (_a = this.readyHandler) === null || _a === void 0 ? void 0 : _a.call(this);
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
        var _a;
        let msg = (_a = this.fileName) !== null && _a !== void 0 ? _a : "";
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
        var _a;
        const c = this.captureTo(DOCTYPE_TERMINATOR);
        switch (c) {
          case GREATER: {
            (_a = this.doctypeHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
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
        var _a;
        const c = this.getCodeNorm();
        if (c === MINUS) {
          this.state = S_COMMENT_ENDED;
          (_a = this.commentHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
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
        var _a;
        const c = this.getCodeNorm();
        switch (c) {
          case GREATER: {
            (_a = this.cdataHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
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
        var _a;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          const { piTarget } = this;
          if (piTarget.toLowerCase() === "xml") {
            this.fail("the XML declaration must appear at the start of the document.");
          }
          (_a = this.piHandler) === null || _a === void 0 ? void 0 : _a.call(this, {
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
        var _a;
        const c = this.getCodeNorm();
        if (c === GREATER) {
          if (this.piTarget !== "xml") {
            this.fail("processing instructions are not allowed before root.");
          } else if (this.name !== "version" && this.xmlDeclExpects.includes("version")) {
            this.fail("XML declaration must contain a version.");
          }
          (_a = this.xmldeclHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.xmlDecl);
          this.name = "";
          this.piTarget = this.text = "";
          this.state = S_TEXT;
        } else {
          this.fail("The character ? is disallowed anywhere in XML declarations.");
        }
        this.xmlDeclPossible = false;
      }
      sOpenTag() {
        var _a;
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
        (_a = this.openTagStartHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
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
        var _a;
        const { prefix, local } = this.qname(name3);
        const attr = { name: name3, prefix, local, value };
        this.attribList.push(attr);
        (_a = this.attributeHandler) === null || _a === void 0 ? void 0 : _a.call(this, attr);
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
        var _a;
        const attr = { name: name3, value };
        this.attribList.push(attr);
        (_a = this.attributeHandler) === null || _a === void 0 ? void 0 : _a.call(this, attr);
      }
      /**
       * End parsing. This performs final well-formedness checks and resets the
       * parser to a clean state.
       *
       * @returns this
       */
      end() {
        var _a, _b;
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
          (_a = this.textHandler) === null || _a === void 0 ? void 0 : _a.call(this, text2);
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
        var _a, _b;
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
        return (_b = (_a = this.opt).resolvePrefix) === null || _b === void 0 ? void 0 : _b.call(_a, prefix);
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
        var _a;
        const { attribList } = this;
        const tag = this.tag;
        {
          const { prefix, local } = this.qname(tag.name);
          tag.prefix = prefix;
          tag.local = local;
          const uri = tag.uri = (_a = this.resolve(prefix)) !== null && _a !== void 0 ? _a : "";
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
        var _a;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = false;
        (_a = this.openTagHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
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
        var _a, _b, _c;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = true;
        (_a = this.openTagHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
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

// src/shared/retry.ts
async function retry({ signal, pauseAfter }, attempt) {
  for (let number = 1; ; number++) {
    signal.throwIfAborted();
    try {
      return await attempt(number);
    } catch (error2) {
      signal.throwIfAborted();
      await pause(pauseAfter(error2, number), signal);
    }
  }
}
async function pause(ms, signal) {
  await (0, import_promises2.setTimeout)(ms, void 0, { signal }).catch(() => signal.throwIfAborted());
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
var import_promises2, POLL_INTERVAL;
var init_retry = __esm({
  "src/shared/retry.ts"() {
    "use strict";
    import_promises2 = require("node:timers/promises");
    POLL_INTERVAL = 20;
  }
});

// node_modules/isexe/windows.js
var require_windows = __commonJS({
  "node_modules/isexe/windows.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs = require("fs");
    function checkPathExt(path23, options) {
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
        if (p && path23.substr(-p.length).toLowerCase() === p) {
          return true;
        }
      }
      return false;
    }
    function checkStat(stat3, path23, options) {
      if (!stat3.isSymbolicLink() && !stat3.isFile()) {
        return false;
      }
      return checkPathExt(path23, options);
    }
    function isexe(path23, options, cb) {
      fs.stat(path23, function(er, stat3) {
        cb(er, er ? false : checkStat(stat3, path23, options));
      });
    }
    function sync(path23, options) {
      return checkStat(fs.statSync(path23), path23, options);
    }
  }
});

// node_modules/isexe/mode.js
var require_mode = __commonJS({
  "node_modules/isexe/mode.js"(exports2, module2) {
    module2.exports = isexe;
    isexe.sync = sync;
    var fs = require("fs");
    function isexe(path23, options, cb) {
      fs.stat(path23, function(er, stat3) {
        cb(er, er ? false : checkStat(stat3, options));
      });
    }
    function sync(path23, options) {
      return checkStat(fs.statSync(path23), options);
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
    function isexe(path23, options, cb) {
      if (typeof options === "function") {
        cb = options;
        options = {};
      }
      if (!cb) {
        if (typeof Promise !== "function") {
          throw new TypeError("callback not provided");
        }
        return new Promise(function(resolve, reject) {
          isexe(path23, options || {}, function(er, is) {
            if (er) {
              reject(er);
            } else {
              resolve(is);
            }
          });
        });
      }
      core(path23, options || {}, function(er, is) {
        if (er) {
          if (er.code === "EACCES" || options && options.ignoreErrors) {
            er = null;
            is = false;
          }
        }
        cb(er, is);
      });
    }
    function sync(path23, options) {
      try {
        return core.sync(path23, options || {});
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
    var path23 = require("path");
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
        const pCmd = path23.join(pathPart, cmd);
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
        const pCmd = path23.join(pathPart, cmd);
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
    var path23 = require("path");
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
          pathExt: withoutPathExt ? path23.delimiter : getPathExt(env)
        });
      } catch (e) {
      } finally {
        if (shouldSwitchCwd) {
          process.chdir(cwd);
        }
      }
      if (resolved) {
        resolved = path23.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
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
      const [path23, argument] = match[0].replace(/#! ?/, "").split(" ");
      const binary = path23.split("/").pop();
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
    var path23 = require("path");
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
        parsed.command = path23.normalize(parsed.command);
        if (isBatchFile(parsed, commandFile)) {
          parsed.command = escape.batchCommand(commandFile ? path23.normalize(commandFile) : parsed.command);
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
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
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
    exports2.basename = (path23, { windows } = {}) => {
      const segs = path23.split(windows ? /[\\/]/ : "/");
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
      let glob = "";
      if (start3 > 0) {
        prefix = str.slice(0, start3);
        str = str.slice(start3);
        lastIndex -= start3;
      }
      if (base && isGlob2 === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob2 === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start: start3,
        base,
        glob,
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
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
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
        const literal2 = normalizeSimpleBranch(branch);
        if (literal2 && literal2.length === 1) {
          safeChars.push(literal2);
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
    var parse = (input, options) => {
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
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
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
            prev.output = star;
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
          const open3 = tokens[token.tokensIndex];
          open3.type = "text";
          open3.value = literal2;
          open3.output = safeOutput || utils.escapeRegex(literal2);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open3.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse(rest, { ...options, fastpaths: false }).output;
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
              return esc + first2 + (rest ? star : "");
            }
            return star;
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
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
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
          const open3 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open3);
          push(open3);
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
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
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
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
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
        const token = { type: "star", value, output: star };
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
    parse.fastpaths = (input, options) => {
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
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture2}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create2 = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create2(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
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
    module2.exports = parse;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan = require_scan();
    var parse = require_parse2();
    var utils = require_utils();
    var constants5 = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob, options) : picomatch2.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher2 = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob, posix });
        const result = { glob, state, regex, posix, input, output, match, isMatch };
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
    picomatch2.test = (input, regex, options, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch2.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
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
        parsed.output = parse.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse(input, options);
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
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module2.exports = picomatch2;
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
  const pauseAfter = (error2, number) => {
    if (error2 instanceof Failure) throw error2;
    const pause2 = Math.min(FIRST_PAUSE * 2 ** (number - 1), LONGEST_PAUSE);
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
      } catch (_a) {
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
function getState(name3) {
  return process.env[`STATE_${name3}`] || "";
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

// src/io/messages.ts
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
function failsProof(use, proof, ranTests) {
  if (proof === "strict") return use !== "used";
  return proof === "auto" && use === "unused" && ranTests;
}
function isDoubtful(use) {
  return use === "unused" || use === "mixed";
}

// src/shared/tools.ts
var import_node_os = require("node:os");
var import_node_path2 = __toESM(require("node:path"), 1);
function userHome(env) {
  return env.HOME || (0, import_node_os.homedir)();
}
function findCommand(name3, env) {
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return (env.PATH ?? env.Path ?? "").split(import_node_path2.default.delimiter).filter(Boolean).flatMap((directory) => endings.map((ending) => import_node_path2.default.join(directory, name3 + ending))).find((file) => kindOf(file) === "file");
}

// src/io/settings.ts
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
init_interrupt();
init_secrets();
var RUNNER_ONLY = /^ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|SERVICE_V2|MODE)|RESULTS_URL)$/;
var variableOfInput = (name3) => `INPUT_${name3.toUpperCase()}`;
function actionLog(root, secrets) {
  const clean = (text2) => printable(hideSecrets(text2, secrets));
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

// src/integrations/receipts.ts
var import_node_path5 = __toESM(require("node:path"), 1);
async function isSurefireReport(file) {
  if (!/^(surefire|failsafe)-reports$/.test(import_node_path5.default.basename(import_node_path5.default.dirname(file)))) return false;
  for await (const start3 of chunksOf(file)) return /-test-report[\d.-]*\.xsd|name="surefire\./.test(start3.toString());
  return false;
}
function isGradleReport(file) {
  return kindOf(import_node_path5.default.join(import_node_path5.default.dirname(file), "binary")) === "directory";
}
var OR_TURN_OFF = "If the tests need only the variables, set integrate to false";
async function droppedIntegration(profileDirectory, reports) {
  const hasReceipt = (tool) => kindOf(import_node_path5.default.join(profileDirectory, `${tool}.receipt`));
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

// src/shared/formats/read-text.ts
var import_node_buffer2 = require("node:buffer");
var import_node_fs3 = require("node:fs");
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

// src/report/xml-stream.ts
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
  return counts.reduce((sum, count) => sum + (Number(count) || 0), 0);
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
    const path23 = [this.#suites.at(-1)?.path, name3].filter(Boolean).join(SUITE_SEPARATOR);
    this.#suites.push({ name: name3, path: copyOf(path23) });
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
    const hasFailed = this.test?.outcome === "failed" || this.test?.outcome === "flaky";
    if (this.test && hasFailed) this.test.detail = detailOf(message, trace, this.test.name);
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

// src/engines/cockroachdb.ts
init_secrets();

// src/engines/postgresql.ts
init_secrets();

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

// src/engines/sql/connection.ts
var LoginRefused = class extends Error {
};
var CONNECT_TIMEOUT = 1e4;

// src/databases/external.ts
init_async();
init_errors();

// src/shared/time.ts
var SECOND = 1e3;
var MINUTE = 60 * SECOND;
var HOUR = 60 * MINUTE;
var DAY = 24 * HOUR;

// src/databases/external.ts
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
init_connection_keys();
init_errors();

// src/databases/login.ts
init_async();
init_errors();
init_retry();

// src/databases/client.ts
var import_node_path9 = __toESM(require("node:path"), 1);

// src/databases/sql/jdbc.ts
var import_node_path8 = __toESM(require("node:path"), 1);
var import_node_readline = require("node:readline");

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
var import_node_path6 = __toESM(require("node:path"), 1);
function findJava(env) {
  return env.JAVA_HOME && findCommand("java", { PATH: import_node_path6.default.join(env.JAVA_HOME, "bin") }) || findCommand("java", env);
}

// src/shared/process.ts
var import_node_crypto3 = require("node:crypto");
var import_node_os3 = require("node:os");
var import_node_path7 = __toESM(require("node:path"), 1);
var import_cross_spawn = __toESM(require_cross_spawn(), 1);
init_async();
init_errors();
init_interrupt();

// src/shared/process-id.ts
var import_node_child_process = require("node:child_process");
var import_node_fs5 = require("node:fs");

// src/shared/digest.ts
var import_node_crypto2 = require("node:crypto");
function digest(value, length = 16) {
  return (0, import_node_crypto2.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
async function hashFile(file, algorithm = "sha1") {
  const hash2 = (0, import_node_crypto2.createHash)(algorithm);
  for await (const chunk of chunksOf(file)) hash2.update(chunk);
  return hash2.digest("hex");
}

// src/shared/process-id.ts
init_errors();

// src/shared/proc.ts
var import_node_fs4 = require("node:fs");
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

// src/shared/process-id.ts
var [STATE2, START_TIME] = [0, 19];
function orEmpty(read) {
  try {
    return read().trim();
  } catch {
    return "";
  }
}
var pidNamespace = () => orEmpty(() => (0, import_node_fs5.readlinkSync)("/proc/self/ns/pid"));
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
  const stat3 = readOfProcess(pid, "stat");
  const fields = stat3.slice(stat3.lastIndexOf(")") + 2).split(" ");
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
  const step = { kind: "process", program: import_node_path7.default.basename(program), marker: (0, import_node_crypto3.randomUUID)(), finishFirst };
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
    [JVM_HELPER, ...classpath].join(import_node_path8.default.delimiter),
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
var import_node_fs6 = require("node:fs");
function tlsChoices(mode, host, rootCertificate) {
  const unverified = { rejectUnauthorized: false };
  const name3 = mode?.toLowerCase() ?? "";
  if (/^(disable|false)/.test(name3)) return [void 0];
  if (/^(require|trust)/.test(name3)) return [unverified];
  if (!/^(verify|true)/.test(name3)) return isLoopback(host) ? [void 0, unverified] : [unverified, void 0];
  const ca = rootCertificate && !rootCertificate.startsWith("classpath:") ? (0, import_node_fs6.readFileSync)(rootCertificate, "utf8") : void 0;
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
  return engine === "sqlite" && !hasOwnDriver && import_node_path9.default.isAbsolute(connection.database) ? nodeSqlite() : void 0;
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
var import_node_path10 = __toESM(require("node:path"), 1);

// node_modules/fastest-levenshtein/esm/mod.js
var peq = new Uint32Array(65536);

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
  const isServer = program === void 0 || containerOf(engine).servers?.includes(import_node_path10.default.posix.basename(program));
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
var import_promises3 = require("node:fs/promises");
var import_node_path11 = __toESM(require("node:path"), 1);

// src/databases/container/remove.ts
init_errors();
init_retry();

// src/shared/command.ts
init_secrets();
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

// src/databases/container/create.ts
var CREATE_LIMIT = 10 * MINUTE;
var FINISH_FIRST = 10 * SECOND;
async function copyIn({ runtime, name: name3 }, file, context) {
  const staging = import_node_path11.default.join(context.directory, "upload");
  await (0, import_promises3.mkdir)(staging, { recursive: true });
  await (0, import_promises3.writeFile)(import_node_path11.default.join(staging, file.name), file.content);
  await Promise.all([(0, import_promises3.chmod)(staging, 511), (0, import_promises3.chmod)(import_node_path11.default.join(staging, file.name), 438)]);
  try {
    return await runtimeCommand(runtime, ["cp", staging, `${name3}:${file.directory}`], context);
  } finally {
    await (0, import_promises3.rm)(staging, { recursive: true });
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
var import_promises4 = require("node:dns/promises");
var import_promises5 = require("node:fs/promises");
var import_node_os4 = require("node:os");
var import_node_path12 = __toESM(require("node:path"), 1);
var DEFAULT_NETWORKS = ["bridge", "podman"];
async function endpointOf(runtime, context) {
  const { env } = context.settings;
  const { DOCKER_HOST, DOCKER_CONTEXT, CONTAINER_HOST } = runtime.env;
  if (runtime.command === "podman") return CONTAINER_HOST ?? "";
  if (DOCKER_HOST) return DOCKER_HOST;
  const config = await (0, import_promises5.readFile)(
    import_node_path12.default.join(env.DOCKER_CONFIG ?? import_node_path12.default.join((0, import_node_os4.homedir)(), ".docker"), "config.json"),
    "utf8"
  ).catch(() => "");
  if (!DOCKER_CONTEXT && !config.includes('"currentContext"')) return "";
  return (await runtimeCommand(runtime, ["context", "inspect", "--format", "{{.Endpoints.docker.Host}}"], context)).stdout;
}
async function ownNetworks(runtime, context) {
  if (!["/.dockerenv", "/run/.containerenv"].some(kindOf)) return [];
  const mounts = await (0, import_promises5.readFile)("/proc/self/mountinfo", "utf8").catch(() => "");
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
  const { address } = await (0, import_promises4.lookup)(host, { verbatim: false }).catch(() => ({ address: host }));
  return { kind: "published", host, bind: address, local: false };
}

// src/databases/container/ports.ts
var import_node_crypto4 = require("node:crypto");
var import_promises6 = require("node:fs/promises");
var import_node_net2 = require("node:net");
var import_node_os5 = require("node:os");
var import_node_path13 = __toESM(require("node:path"), 1);
init_errors();
var OTHER_PORTS = [2e4, 32e3];
function isTaken(host, port) {
  return new Promise((resolve) => {
    const server = (0, import_node_net2.createServer)();
    server.once("error", (error2) => resolve(codeOf(error2) === "EADDRINUSE" || codeOf(error2) === "EACCES"));
    server.listen({ host, port }, () => server.close(() => resolve(false)));
  });
}
async function reservePort(port, { undoLog, id }) {
  const file = import_node_path13.default.join((0, import_node_os5.tmpdir)(), `db-matrix-ports-${process.getuid?.() ?? "user"}`, String(port));
  const owner = JSON.stringify({ id, ...processIdOf() });
  await undoLog.record({ kind: "port", file, owner });
  try {
    await (0, import_promises6.mkdir)(import_node_path13.default.dirname(file), { recursive: true, mode: 448 });
    const held = await ifPresent((0, import_promises6.readFile)(file, "utf8"));
    if (held !== void 0 && !(held && isRunning(JSON.parse(held)))) await (0, import_promises6.rm)(file, { force: true });
    await (0, import_promises6.writeFile)(file, owner, { flag: "wx" });
    return true;
  } catch (error2) {
    return codeOf(error2) !== "EEXIST";
  }
}
async function claimPort(wanted, local, context) {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = attempt === 0 && wanted || (0, import_node_crypto4.randomInt)(...OTHER_PORTS);
    if (local && (await isTaken("127.0.0.1", port) || await isTaken("::1", port))) continue;
    if (await reservePort(port, context)) return port;
  }
  throw new Failure("No free port was found.", { remedy: 'Run "db-matrix down --all".' });
}
async function releasePort({ file, owner }) {
  const held = await (0, import_promises6.readFile)(file, "utf8").catch(() => void 0);
  if (held === owner || held === "") await (0, import_promises6.rm)(file, { force: true });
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
var import_node_path15 = __toESM(require("node:path"), 1);

// src/databases/file-witness.ts
var import_promises7 = require("node:fs/promises");
var import_node_path14 = __toESM(require("node:path"), 1);
async function filesOf({ plan }, { settings }) {
  const file = import_node_path14.default.resolve(settings.projectDir, plan.connection.database.replace(/^file:/, ""));
  const directory = import_node_path14.default.dirname(file);
  const names = await (0, import_promises7.readdir)(directory).catch(() => []);
  if (plan.freshFile) return [directory, ...names.map((name4) => import_node_path14.default.join(directory, name4))];
  const name3 = import_node_path14.default.basename(file);
  const isOfDatabase = (other) => other === name3 || /^(\.\w+)+$|^-(wal|shm|journal)$/.test(other.slice(name3.length));
  return names.filter((other) => other.startsWith(name3) && isOfDatabase(other)).map((other) => import_node_path14.default.join(directory, other));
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
  const file = import_node_path15.default.join(directory, "data", import_node_path15.default.basename(plan.connection.database));
  await (0, import_promises8.rm)(import_node_path15.default.dirname(file), { recursive: true, force: true });
  await (0, import_promises8.mkdir)(import_node_path15.default.dirname(file));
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

// src/integrations/test-jvms.ts
var import_promises9 = require("node:fs/promises");
var import_node_path16 = __toESM(require("node:path"), 1);
var receiptsIn = (profileDirectory) => import_node_path16.default.join(profileDirectory, "test-jvms");
async function readTestJvms(profileDirectory) {
  if (!profileDirectory) return { count: 0, isComplete: false, opened: [] };
  const receipts = [];
  for (const name3 of await ifPresent((0, import_promises9.readdir)(receiptsIn(profileDirectory))) ?? []) {
    receipts.push((await (0, import_promises9.readFile)(import_node_path16.default.join(receiptsIn(profileDirectory), name3), "utf8")).split("\n"));
  }
  return {
    count: receipts.length,
    isComplete: receipts.length > 0 && receipts.every((lines) => lines.includes("end")),
    opened: ENGINE_NAMES.filter((engine) => receipts.some((lines) => lines.includes(engine)))
  };
}

// src/databases/database.ts
init_connection_keys();

// src/profiles/draft.ts
init_errors();

// src/databases/database.ts
init_errors();

// src/artifacts/coordinates.ts
init_errors();

// src/databases/plan/make.ts
init_connection_keys();

// src/databases/plan/classify.ts
init_connection_keys();

// src/profiles/select.ts
init_errors();

// src/databases/database.ts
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

// src/setup/database.ts
init_errors();
init_retry();

// src/setup/teardown.ts
init_interrupt();
init_retry();

// src/setup/setup.ts
var import_node_crypto7 = require("node:crypto");
var import_promises11 = require("node:fs/promises");
var import_node_path18 = __toESM(require("node:path"), 1);
init_errors();

// src/shared/lock.ts
var import_node_crypto6 = require("node:crypto");
var import_node_fs7 = require("node:fs");
var import_node_path17 = __toESM(require("node:path"), 1);
var import_promises10 = require("node:timers/promises");
init_retry();
var HEARTBEAT = 2 * SECOND;
var STALE_AFTER = 30 * SECOND;
var Lock = class {
  #directory;
  #prefix;
  constructor(home, name3) {
    this.#directory = import_node_path17.default.join(home, "state", "locks");
    this.#prefix = `${name3}~`;
  }
  /** The process that holds it now. */
  holder() {
    return this.#contenders()[0]?.id;
  }
  /** Takes the lock, unless another has it. */
  async tryAcquire() {
    const { pid, started = "", space } = processIdOf();
    const file = import_node_path17.default.join(
      this.#directory,
      this.#prefix + [pid, started, space, (0, import_node_crypto6.randomBytes)(4).toString("hex")].join("~")
    );
    (0, import_node_fs7.mkdirSync)(this.#directory, { recursive: true });
    while (!this.holder()) {
      (0, import_node_fs7.writeFileSync)(file, "");
      if (this.#contenders().every((contender) => contender.file === file)) return this.#hold(file);
      (0, import_node_fs7.rmSync)(file, { force: true });
      await (0, import_promises10.setTimeout)((0, import_node_crypto6.randomInt)(5, 50));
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
        (0, import_node_fs7.utimesSync)(file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
      } catch {
      }
    }, HEARTBEAT).unref();
    return () => {
      clearInterval(heartbeat);
      (0, import_node_fs7.rmSync)(file, { force: true });
    };
  }
  #contenders() {
    return livingContenders(this.#directory).filter(({ file }) => import_node_path17.default.basename(file).startsWith(this.#prefix));
  }
};
function isAlive({ file, id }) {
  if (isVisible(id) && id.started) return isRunning(id);
  const beatsLately = Date.now() - ((0, import_node_fs7.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_AFTER;
  return beatsLately && (!isVisible(id) || isRunning(id));
}
function livingContenders(directory) {
  const names = (0, import_node_fs7.statSync)(directory, { throwIfNoEntry: false }) ? (0, import_node_fs7.readdirSync)(directory) : [];
  const living = [];
  for (const name3 of names) {
    const [, pid, started, space] = name3.split("~");
    const contender = { file: import_node_path17.default.join(directory, name3), id: { pid: Number(pid), started, space } };
    if (!(contender.id.pid > 0)) continue;
    if (isAlive(contender)) living.push(contender);
    else (0, import_node_fs7.rmSync)(contender.file, { force: true });
  }
  return living;
}

// src/setup/state.ts
var STATE_FORMAT = 1;

// src/setup/setup.ts
var PRIVATE = 384;
var HEADER_FILE = "header.json";
var STOP_INTERVAL = 100;
var setUpsIn = (home) => import_node_path18.default.join(home, "state", "set-ups");
var TornDown = class extends Failure {
  constructor(profile) {
    super(`"${profile}" was torn down by another command.`);
  }
};
async function readJson(file) {
  const text2 = await ifPresent((0, import_promises11.readFile)(file, "utf8"));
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
    this.directory = import_node_path18.default.join(setUpsIn(home), name3);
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
    return (await ifPresent((0, import_promises11.readdir)(setUpsIn(home))) ?? []).map((name3) => new _Slot(home, name3));
  }
  /** In whichever format. */
  header() {
    return readJson(import_node_path18.default.join(this.directory, HEADER_FILE)).catch(() => void 0);
  }
  /** The set-up that is here, if this release knows its format. */
  async open() {
    const header = await this.header();
    return header?.format === STATE_FORMAT ? new Setup(this, header) : void 0;
  }
  /** The header is written last and removed first, so a directory without one is what a kill has left of either. */
  isRemnant() {
    return !!kindOf(this.directory) && !kindOf(import_node_path18.default.join(this.directory, HEADER_FILE));
  }
  async clear() {
    await (0, import_promises11.rm)(import_node_path18.default.join(this.directory, HEADER_FILE), { force: true });
    await (0, import_promises11.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }
  /** The caller holds the lock. */
  async create({ name: name3, baseName }, settings, kept) {
    if (this.isRemnant()) await this.clear();
    if (kindOf(this.directory)) {
      throw new Failure(`"${name3}" was set up by a newer db-matrix, or its state is damaged.`, {
        remedy: `Run "db-matrix down" with that release, or remove ${this.directory}.`
      });
    }
    await (0, import_promises11.mkdir)(import_node_path18.default.dirname(this.directory), { recursive: true });
    await (0, import_promises11.mkdir)(this.directory, { mode: 448 });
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
    await replaceFile(import_node_path18.default.join(this.directory, HEADER_FILE), JSON.stringify(header), PRIVATE);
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
    return readJson(import_node_path18.default.join(this.directory, `${name3}.json`));
  }
  write(name3, value) {
    return this.#save(import_node_path18.default.join(this.directory, `${name3}.json`), value);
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
      const isWanted = !!kindOf(import_node_path18.default.join(this.directory, HEADER_FILE)) && !kindOf(import_node_path18.default.join(this.directory, "stop.json"));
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
    const file = import_node_path18.default.join(this.directory, "undo", `${this.#lastStepNumber}-${process.pid}.json`);
    await (0, import_promises11.mkdir)(import_node_path18.default.dirname(file)).catch(() => {
    });
    await this.#save(file, step);
    return { update: (changed) => this.#save(file, changed), forget: () => (0, import_promises11.rm)(file, { force: true }) };
  }
  /** The undo log, newest first. */
  async steps() {
    const directory = import_node_path18.default.join(this.directory, "undo");
    const names = (await ifPresent((0, import_promises11.readdir)(directory)) ?? []).filter((name3) => name3.endsWith(".json"));
    const steps = [];
    for (const name3 of names.sort(byCodeUnit).reverse()) {
      const file = import_node_path18.default.join(directory, name3);
      const step = await readJson(file);
      if (step) steps.push({ step, forget: () => (0, import_promises11.rm)(file, { force: true }) });
    }
    return steps;
  }
};

// src/integrations/files/overlays.ts
var import_promises12 = require("node:fs/promises");
var import_node_path19 = __toESM(require("node:path"), 1);
async function restoreOverlays({ directory, owner }) {
  for (const name3 of await ifPresent((0, import_promises12.readdir)(directory)) ?? []) {
    const record = import_node_path19.default.join(directory, name3);
    const [recordOwner, target, written, original] = await Promise.all(
      ["owner", "target", "written", "original"].map((part) => ifPresent((0, import_promises12.readFile)(import_node_path19.default.join(record, part))))
    );
    if (recordOwner?.toString() !== owner) continue;
    const file = target?.toString();
    if (file && written && (await ifPresent((0, import_promises12.readFile)(file)))?.equals(written))
      await (original ? (0, import_promises12.writeFile)(file, original) : (0, import_promises12.rm)(file));
    await (0, import_promises12.rm)(record, { recursive: true, force: true });
  }
}

// src/integrations/files/overwrite.ts
var import_node_crypto8 = require("node:crypto");
var import_promises13 = require("node:fs/promises");
var import_node_os6 = require("node:os");
var import_node_path20 = __toESM(require("node:path"), 1);
init_errors();
var OWNER_MAY_WRITE = 128;
var hash = (bytes) => (0, import_node_crypto8.createHash)("sha256").update(bytes).digest("hex");
async function writeInPlace(file, bytes) {
  const { mode } = await (0, import_promises13.stat)(file);
  const isReadOnly = (mode & OWNER_MAY_WRITE) === 0;
  if (isReadOnly) await (0, import_promises13.chmod)(file, mode | OWNER_MAY_WRITE);
  const handle = await (0, import_promises13.open)(file, "r+");
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
  } finally {
    await handle.close();
    if (isReadOnly) await (0, import_promises13.chmod)(file, mode);
  }
}
async function create(file, bytes, mode) {
  await (0, import_promises13.mkdir)(import_node_path20.default.dirname(file), { recursive: true });
  await (0, import_promises13.writeFile)(file, bytes, { mode });
  if (mode !== void 0) await (0, import_promises13.chmod)(file, mode);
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
  await writeAtomically(copy, original, (await (0, import_promises13.stat)(file)).mode);
  return copy;
}
async function putBack(step, log) {
  const { file, backup, made } = step;
  const current = await ifPresent((0, import_promises13.readFile)(file));
  const original = backup ? await (0, import_promises13.readFile)(backup) : void 0;
  if (current && original?.equals(current)) return;
  if (current && !isOurs(current, original, step)) {
    const remedy = original ? `What it held before set-up is in ${import_node_path20.default.basename(await keepBeside(file, original))}.` : "Delete it if you do not need it.";
    const message = "This file was changed after set-up wrote it, so it is left as it is, with the profile's values.";
    return log.warn(message, { file, remedy });
  }
  if (!original) await (0, import_promises13.rm)(file, { force: true });
  else if (current) await writeInPlace(file, original);
  else if (kindOf(import_node_path20.default.dirname(file))) await create(file, original);
  for (const directory of made) await (0, import_promises13.rmdir)(directory).catch(() => {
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
async function rescueOriginal({ file, backup }) {
  const original = backup && await ifPresent((0, import_promises13.readFile)(backup));
  if (!original) return void 0;
  const copy = import_node_path20.default.join(await (0, import_promises13.mkdtemp)(import_node_path20.default.join((0, import_node_os6.tmpdir)(), "db-matrix-original-")), import_node_path20.default.basename(file));
  await (0, import_promises13.writeFile)(copy, original);
  return copy;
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
  for (const { step, forget: forget2 } of await setup.steps()) {
    if (!wanted(step)) continue;
    if (isBlocked(step)) {
      failed.push(step);
      continue;
    }
    try {
      await undo(step, setup, context);
      await forget2();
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

// src/setup/teardown.ts
var WORKER_STOP_LIMIT = 30 * SECOND;
async function deathOf2(setup) {
  const database = await setup.read("ready");
  return database && describeDeath(database, hurrySignal());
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

// src/setup/watch.ts
async function profileDirectoryOf(setup) {
  return (await setup.read("applied"))?.buildVariables.DB_MATRIX_HANDOFF;
}
async function sightingOf(setup, context) {
  const [database, watch] = [await setup.read("ready"), await setup.read("watch")];
  if (watch?.wasUsed) return { use: "used" };
  const witness = database && providerOf(database.plan).witness;
  if (database && !witness) return { use: "unknown", why: "others may use that server too" };
  if (!witness || watch?.mark === void 0) return { use: "unknown", why: "no step has waited for the database" };
  return witness.since(watch.mark, database, databaseContext(setup, context));
}

// src/run/find-reports.ts
var import_node_fs8 = require("node:fs");
var import_promises14 = require("node:fs/promises");
var import_node_path21 = __toESM(require("node:path"), 1);
var import_picomatch = __toESM(require_picomatch2(), 1);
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
  for (const { base, glob } of patterns.map((pattern) => import_picomatch.default.scan(pattern))) {
    const start3 = import_node_path21.default.resolve(cwd, base);
    groups.set(start3, [...groups.get(start3) ?? [], glob || "**"]);
  }
  return groups;
}
async function candidatesBelow(directory, resultsRoot) {
  if (directory === resultsRoot) return [];
  const entries = await (0, import_promises14.readdir)(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const file = import_node_path21.default.join(directory, entry.name);
    if (entry.isDirectory()) return NEVER_SEARCHED.includes(entry.name) ? [] : candidatesBelow(file, resultsRoot);
    return NEVER_A_REPORT.test(entry.name) ? [] : [file];
  });
  return (await Promise.all(found)).flat();
}
function statOf(file) {
  try {
    return (0, import_node_fs8.statSync)(file, { bigint: true });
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
    const namesakes = kept.filter((other) => import_node_path21.default.basename(other) === import_node_path21.default.basename(file));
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
async function reportsSince(cwd, moment) {
  const search = { cwd, patterns: [], resultsRoot: import_node_path21.default.join(cwd, ".db-matrix") };
  const older = [...await snapshotReports(search)].filter(([, { changed }]) => changed / 1000000n < moment);
  return (await compareReports(search, new Map(older))).fresh;
}

// src/integrations/runners.ts
var import_node_fs9 = require("node:fs");
var import_node_path22 = __toESM(require("node:path"), 1);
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
    return `${line} ${JSON.parse((0, import_node_fs9.readFileSync)(import_node_path22.default.join(cwd, "package.json"), "utf8").trim()).scripts.test}`;
  } catch {
    return line;
  }
}
function runnerIn(command, cwd) {
  const line = expandedCommand(command, cwd);
  return RUNNERS.find((runner) => runner.command.test(line));
}
function connectionAdvice(command, cwd) {
  const byFiles = () => RUNNERS.find(({ files }) => files?.some((name3) => kindOf(import_node_path22.default.join(cwd, name3))));
  return (runnerIn(command, cwd) ?? byFiles())?.connect ?? GENERAL_ADVICE;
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

// src/run/plain-steps.ts
async function listsTestThatRan(reports) {
  for (const file of reports) {
    const format = detectFormat(file);
    const cases = isFormat(format) ? (await readReport(file, format)).cases : [];
    if (cases.some(({ outcome }) => outcome !== "skipped")) return true;
  }
  return false;
}
async function judgePlainSteps(setup, context) {
  const request = await setup.read("request");
  const proof = request?.plan.profile.proof ?? await setup.read("proof") ?? "auto";
  const wasHandedOver = ["starting", "up"].includes(await setup.phase());
  if (!wasHandedOver || proof === "off" || await setup.read("judged")) return void 0;
  const finding = await findUse(setup, [], setup.header.projectDir, context);
  if (finding.use === "used") return { ...finding, isRed: false };
  const since = (await setup.read("watch"))?.since ?? setup.header.created;
  const reports = await reportsSince(setup.header.root, since);
  const profileDirectory = await profileDirectoryOf(setup);
  const dropped = profileDirectory && await droppedIntegration(profileDirectory, reports);
  if (dropped) return { use: finding.use, remark: dropped, isRed: true };
  return { ...finding, isRed: failsProof(finding.use, proof, await listsTestThatRan(reports)) };
}

// src/setup/down.ts
init_interrupt();
init_retry();
var REACTION_LIMIT = 30 * SECOND;
var TEAR_DOWN_LIMIT = AFTER_HOOK_LIMIT + 5 * MINUTE;
async function takeOver(setup, { log }) {
  const lockOrGone = async () => {
    if (!await setup.exists()) return "gone";
    return await setup.holderWithoutLock() ? void 0 : setup.slot.lock.tryAcquire();
  };
  const within = (limit) => waitFor(lockOrGone, limit, hurrySignal()).catch(() => void 0);
  const atOnce = await lockOrGone();
  if (atOnce) return atOnce;
  const holder = await setup.holder();
  log.info(
    `Stopping the command that is working on "${setup.header.profile}"${holder ? ` (process ${holder.pid})` : ""}`
  );
  await setup.write("stop", true).catch(() => {
  });
  const older = await setup.holderWithoutLock();
  if (older) sendSignal(older.pid, "SIGTERM");
  let taken = await within(REACTION_LIMIT);
  if (!taken && await setup.phase() === "stopping") taken = await within(TEAR_DOWN_LIMIT);
  if (taken) return taken;
  const stuck = await setup.holder();
  if (stuck && isRunning(stuck)) sendSignal(stuck.pid, "SIGKILL");
  return within(GRACE);
}
async function forget(setup, { steps }, { log }) {
  for (const step of steps) {
    const original = step.kind === "file" && await rescueOriginal(step);
    log.warn(
      `Left, and now forgotten: ${leftBy(step)}.`,
      original ? { remedy: `Its original is in ${original}.` } : {}
    );
  }
  if (steps.length === 0)
    log.warn(`The state of "${setup.header.profile}" cannot be read, so what it lists is not undone.`);
  await setup.slot.clear();
}
async function takeDown(setup, force, context) {
  const { log } = context;
  const nothing = { steps: [], left: [] };
  const release2 = await takeOver(setup, context);
  if (release2 === "gone") return nothing;
  if (!release2) return { steps: [], left: ["a command that is still working on it"] };
  try {
    if (!await setup.exists()) return nothing;
    const isInUse = await setup.phase().catch(() => void 0) !== "stopping";
    const death = isInUse && await deathOf2(setup).catch(() => void 0);
    const remainder = await tearDown(setup, context);
    if (death) log.warn(death);
    if (!force || remainder.left.length === 0) return remainder;
    await forget(setup, remainder, context);
    return nothing;
  } finally {
    release2();
  }
}

// src/actions/post.ts
init_interrupt();
async function checkUse(setup, { settings, log }) {
  const judgement = await judgePlainSteps(setup, { settings, log, signal: interruptSignal() });
  if (!judgement) return true;
  const { use, remark = use, isRed } = judgement;
  const message = `${setup.header.profile}: ${remark}`;
  if (isRed) log.problem({ severity: "error", message });
  else if (isDoubtful(use)) log.warn(message);
  else log.info(message);
  return !isRed;
}
async function postStep(step) {
  const { settings, log } = step;
  interruptSignal();
  const setups = await Setup.all(getState("home") || settings.home);
  const setup = setups.find(({ header }) => header.id === getState("setup"));
  if (!setup) return true;
  const neverReported = await setup.read("failed").catch(() => []);
  const isProven = await checkUse(setup, step).catch((error2) => {
    warnOf(error2, log);
    return false;
  });
  const { steps, left } = await takeDown(setup, false, { settings, log });
  for (const problem of neverReported ?? []) log.problem({ ...problem, severity: "warning" });
  if (left.length === 0) log.info(`"${setup.header.profile}" is down`);
  else log.warn(`Of "${setup.header.profile}", this is left: ${left.join("; ")}.`);
  return isProven && !steps.some(({ kind }) => kind === "file");
}

// src/entries/post.ts
void runAction("setup", postStep);
