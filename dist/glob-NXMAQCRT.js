import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{create,hashFiles}from"./chunk-PDKNRCAC.js";import"./chunk-D3MH543Z.js";export{create,hashFiles};
