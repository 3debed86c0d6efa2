import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{isUtf8}from"node:buffer";function detect(bytes){let[first,second]=bytes;return first===255&&second===254?"utf-16le":first===254&&second===255?"utf-16be":first&&second===0?"utf-16le":first===0&&
second?"utf-16be":isUtf8(bytes)?"utf-8":"latin1"}function decodeText(bytes){let encoding=detect(bytes),text=encoding==="utf-16be"?Buffer.from(bytes.subarray(0,bytes.length&-2)).swap16().toString("utf-\
16le"):bytes.toString(encoding),bom=text.startsWith("\uFEFF");return{text:bom?text.slice(1):text,encoding,bom}}function encodeText({text,encoding,bom}){let marked=bom?`\uFEFF${text}`:text;return encoding===
"utf-16be"?Buffer.from(marked,"utf-16le").swap16():Buffer.from(marked,encoding)}export{decodeText,encodeText};
