import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var RESERVED=/^(all$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;function isSafeName(name){return/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name)&&!name.endsWith(".")&&!RESERVED.test(name)}function nameProblems({
name,origin}){return isSafeName(name)?[]:[{severity:"error",message:`${JSON.stringify(name)} cannot be a profile's name.`,remedy:'Use up to 64 letters, digits, "_", ".", "+" and "-", start with a lett\
er, digit or "_", and do not end in ".". "all" and Windows device names such as "nul" are reserved.',...origin}]}export{isSafeName,nameProblems};
