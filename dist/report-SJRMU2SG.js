import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{printReport,report}from"./chunk-B6Z6OBXG.js";import"./chunk-HD4SSTBF.js";import"./chunk-GZXYYWJO.js";import"./chunk-VFJS77F7.js";import"./chunk-72VTWAU3.js";import"./chunk-X6UYJ6SF.js";
import"./chunk-TSDEMHXC.js";import"./chunk-BHDYUN4P.js";import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";import"./chunk-GWSJ7ORH.js";
import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";import"./chunk-F4KHWQMT.js";
import"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";export{printReport,report};
