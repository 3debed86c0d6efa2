import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{check,list,matrix,namedProfile,show}from"./chunk-VWNTMXLR.js";import"./chunk-HD4SSTBF.js";import"./chunk-VFJS77F7.js";import"./chunk-LYUR7KSE.js";import"./chunk-IDG6KYB4.js";
import"./chunk-3VXSSLRR.js";import"./chunk-RISOSEMC.js";import"./chunk-BHDYUN4P.js";import"./chunk-ZZTJ6V42.js";import"./chunk-OW67JTH4.js";import"./chunk-6CANKPW3.js";
import"./chunk-MQRHPAJI.js";import"./chunk-65YDHTIB.js";import"./chunk-AIHBCV66.js";import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";
import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";
import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";import"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";export{check,list,matrix,namedProfile,show};
