import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{UsageError}from"./chunk-KOB54DT3.js";var ESCAPES={t:"	",n:`
`,r:"\r",f:"\f"},ESCAPED={"	":"\\t","\n":"\\n","\r":"\\r","\f":"\\f"};function unescapeText(text,file,line){return text.replace(/\\(u[\da-fA-F]{4}|.)/gs,(_,escaped)=>{if(escaped==="u")throw new UsageError(
'"\\u" must be followed by four hexadecimal digits.',{file,line,remedy:'Write a backslash as "\\\\".'});return escaped.length>1?String.fromCharCode(Number.parseInt(escaped.slice(1),16)):ESCAPES[escaped]??
escaped})}function endsInEscape(text){let count=0;for(;text[text.length-1-count]==="\\";)count++;return count%2===1}function splitEntry(logical){let end=0;for(;end<logical.length&&!"=: 	\f".includes(logical.
charAt(end));)end+=logical[end]==="\\"?2:1;return[logical.slice(0,end),logical.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/,"")]}function parseProperties(text,file){let entries=[],logical="",first={line:0,
start:0},line=0;for(let match of text.matchAll(/([ \t\f]*)([^\r\n]*)(\r\n|[\r\n]|$)/g)){let[whole,indent="",content="",lineEnd=""]=match;if(line++,logical===""){if(content===""||content.startsWith("#")||
content.startsWith("!"))continue;first={line,start:match.index+indent.length}}let continued=endsInEscape(content);logical+=continued?content.slice(0,-1):content;let atEnd=match.index+whole.length===text.
length;if(continued&&!(atEnd&&lineEnd.length<2))continue;let[key,value]=splitEntry(logical);entries.push({key:unescapeText(key,file,first.line),value:unescapeText(value,file,first.line),...first,end:match.
index+indent.length+content.length}),logical=""}return entries}function readProperties(text,file){return Object.fromEntries(parseProperties(text,file).map(({key,value})=>[key,value]))}function escapePropertyValue(value){
return value.replace(/^[ =:]|\\|[^ -~]/g,character=>" =:\\".includes(character)?`\\${character}`:ESCAPED[character]??`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`)}function formatProperty(key,value){
return`${key.replace(/[^\w.-]/g,character=>"#!".includes(character)?`\\${character}`:escapePropertyValue(character))}=${escapePropertyValue(value)}`}function formatProperties(properties){return Object.
entries(properties).map(([key,value])=>`${formatProperty(key,value)}
`).join("")}export{parseProperties,readProperties,escapePropertyValue,formatProperty,formatProperties};
