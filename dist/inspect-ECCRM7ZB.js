import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{check,list,matrix,namedProfile,show}from"./chunk-HLHENX42.js";import"./chunk-UFIXC4UD.js";import"./chunk-6LDSGY65.js";import"./chunk-FLDLG5ZS.js";import"./chunk-TMJPAKGE.js";
import"./chunk-VKRI4EHJ.js";import"./chunk-LBLXEU2U.js";import"./chunk-BHDYUN4P.js";import"./chunk-JNXWB7TJ.js";import"./chunk-T4W4QEEC.js";import"./chunk-P6T27QMH.js";
import"./chunk-65YDHTIB.js";import"./chunk-AIHBCV66.js";import"./chunk-5OYE3YXL.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";
import"./chunk-DSV6BVZZ.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";import"./chunk-PYXL3TFV.js";import"./chunk-DODAVIQZ.js";
import"./chunk-D3MH543Z.js";export{check,list,matrix,namedProfile,show};
