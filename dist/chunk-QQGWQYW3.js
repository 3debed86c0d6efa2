import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{chunksOf}from"./chunk-PYXL3TFV.js";import{createHash}from"node:crypto";function digest(value,length=16){return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0,length)}async function hashFile(file,algorithm="sha1"){let hash=createHash(algorithm);for await(let chunk of chunksOf(
file))hash.update(chunk);return hash.digest("hex")}export{digest,hashFile};
