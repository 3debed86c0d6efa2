import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{displayPath}from"./chunk-F4KHWQMT.js";import{stripVTControlCharacters}from"node:util";function inert(text){return stripVTControlCharacters(text).replace(/\r\n?/g,`
`).replace(new RegExp("(?![\\n\\t])\\p{Cc}","gu"),"\uFFFD").replace(/^(\s*)::/gm,"$1: :").replaceAll("##[","## [")}function describeProblem({file,line,message,remedy},root){return`${file?`${displayPath(
root,file)}${line?`:${line}`:""}: `:""}${message}${remedy?`
  ${remedy}`:""}`}export{inert,describeProblem};
