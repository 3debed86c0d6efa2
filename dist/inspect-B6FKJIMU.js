import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{check,list,matrix,namedProfile,show}from"./chunk-PAUBIL2V.js";import"./chunk-UFIXC4UD.js";import"./chunk-KQIRZAFF.js";import"./chunk-HIATYGR4.js";import"./chunk-N3XY5LFE.js";
import"./chunk-DCSF4VGS.js";import"./chunk-LBLXEU2U.js";import"./chunk-BHDYUN4P.js";import"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";import"./chunk-MJJXG3GW.js";
import"./chunk-65YDHTIB.js";import"./chunk-AIHBCV66.js";import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";
import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";import"./chunk-2WIYSUM7.js";
import"./chunk-PYXL3TFV.js";import"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";export{check,list,matrix,namedProfile,show};
