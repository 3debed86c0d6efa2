import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{INPUTS}from"./chunk-JDQMH2LS.js";function shellWord(text){return/^[\w@%+=:,./-]+$/.test(text)?text:`'${text.replaceAll("'","'\\''")}'`}var NOT_REPEATED=["only","ignore","changed-since","wait","cache","registry-mirror","repositories",
"allocator-url"],SENSITIVE=/pass|secret|token|key$|url$/i;function repeatFlags(inputs){return Object.entries(INPUTS).flatMap(([name,{kind,fallback}])=>NOT_REPEATED.includes(name)?[]:(kind==="lines"?inputs.
pairs(name).map(([key,value])=>`${key}=${name==="properties"&&SENSITIVE.test(key)?"\u2026":value}`):[kind==="list"?inputs.list(name).join(","):inputs.value(name)??""]).filter(value=>value!==""&&value!==
fallback).flatMap(value=>[`--${name}`,value]))}function repeatLine(profile,flags,command){return["db-matrix","run","--only",profile,...flags,"--",...command].map(shellWord).join(" ")}export{shellWord,repeatFlags,repeatLine};
