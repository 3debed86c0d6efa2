import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{byCodeUnit}from"./chunk-F4KHWQMT.js";import path from"node:path";function isGlob(text){return/[*?[]/.test(text)}function anchor(base,pattern){if(pattern.startsWith("!"))return`!${anchor(base,pattern.slice(1))}`;if(path.isAbsolute(pattern))return pattern;let[,dots="",
rest=""]=/^((?:\.\.?[\\/])*)(.*)$/s.exec(pattern)??[];return`${path.resolve(base,dots).replaceAll(path.sep,"/").replace(/\\/g,"\\\\").replace(/[*?[]/g,"[$&]")}/${rest}`}async function glob(base,patterns,options={}){
let{create}=await import("./glob-NXMAQCRT.js");return(await(await create(patterns.map(pattern=>anchor(base,pattern)).join(`
`),{implicitDescendants:!1,matchDirectories:!1,...options})).glob()).sort(byCodeUnit)}export{isGlob,glob};
