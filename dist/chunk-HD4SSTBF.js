import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{inert}from"./chunk-N6EKGIW2.js";function print(text){text&&process.stdout.write(`${inert(text)}
`)}function printJson(value){process.stdout.write(`${JSON.stringify(value,void 0,2)}
`)}export{print,printJson};
