import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{decodeText}from"./chunk-NM7MEUV2.js";import{UsageError,codeOf,messageOf}from"./chunk-KOB54DT3.js";import{isUtf8}from"node:buffer";import{readFileSync,statSync}from"node:fs";var MIB=1024*1024,CAUSES={ENOENT:"it does not exist, or is a broken link",EACCES:"permission is denied",ELOOP:"it is a link that leads back to itself"};function asUtf8IfValid(line){let bytes=Buffer.from(
line,"latin1");return isUtf8(bytes)?bytes.toString().replace(/^\ufeff/,""):line}function readText(file,limit=MIB){let bytes;try{let stats=statSync(file);if(!stats.isFile())throw new Error("it is not a\
 regular file");if(stats.size>limit)throw new Error(`it has ${stats.size} bytes, and the limit is ${limit/MIB} MiB`);bytes=readFileSync(file)}catch(error){let cause=CAUSES[codeOf(error)??""]??messageOf(
error);throw new UsageError(`The file cannot be read: ${cause}.`,{file,remedy:"Correct or remove it."})}let decoded=decodeText(bytes),text=decoded.encoding==="latin1"?decoded.text.replace(/[^\r\n]+/g,
asUtf8IfValid):decoded.text;if(text.includes("\0"))throw new UsageError("The file holds binary data.",{file,remedy:"Save it as UTF-8 text."});return text.replace(/\r\n?/g,`
`)}export{MIB,readText};
