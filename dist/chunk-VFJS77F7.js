import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{isSafeName}from"./chunk-BHDYUN4P.js";import{classify}from"./chunk-EONI332C.js";import{UsageError}from"./chunk-KOB54DT3.js";function textTable(rows){let cells=rows.map(row=>row.map(cell=>cell.replace(/\s*[\r\n]\s*/g," "))),widths=(cells[0]??[]).map((_,column)=>Math.max(...cells.map(row=>row[column]?.length??0)));return cells.
map(row=>row.map((cell,column)=>cell.padEnd(widths[column]??0)).join("  ").trimEnd()).join(`
`)}function matrixEntry(profile){return{profile:profile.name,...classify(profile),"allow-failure":profile.allowFailure}}function matrixJson(profiles){return JSON.stringify({include:profiles.map(matrixEntry)})}
function parseMatrix(text){try{let{include}=JSON.parse(text);if(include.every(({profile})=>typeof profile=="string"&&isSafeName(profile)))return include}catch{}throw new UsageError("matrix: this is no\
t the matrix of a scan.",{remedy:`Pass the scan's "matrix" output unchanged.`})}export{textTable,matrixEntry,matrixJson,parseMatrix};
