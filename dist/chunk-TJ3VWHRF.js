import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{readConnection}from"./chunk-JDGN7PMR.js";import{ENGINES,ENGINE_NAMES}from"./chunk-76OFBXNC.js";import{parseJdbcUrl}from"./chunk-DSV6BVZZ.js";import{requireDependency}from"./chunk-W57UQRVW.js";
import{isLoopback}from"./chunk-FRPYT4F7.js";import path from"node:path";var DEFAULT_DRIVERS=[{engines:["postgresql","cockroachdb"],url:/^postgresql:/,coordinates:["org.postgresql:postgresql:42.7.8"],className:"org.postgresql.Driver"},{engines:["mysql","tidb"],url:/^mysql[:+]/,
coordinates:["com.mysql:mysql-connector-j:9.5.0"],className:"com.mysql.cj.jdbc.Driver",variant:[/mysql-connector-java[:-][35]\./,"com.mysql.jdbc.Driver"]},{engines:["mariadb"],url:/^mariadb:/,coordinates:[
"org.mariadb.jdbc:mariadb-java-client:3.5.7"],className:"org.mariadb.jdbc.Driver"},{engines:["sqlserver"],url:/^sqlserver:/,coordinates:["com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11"],className:"c\
om.microsoft.sqlserver.jdbc.SQLServerDriver"},{engines:["oracle"],url:/^oracle:/,coordinates:["com.oracle.database.jdbc:ojdbc11:23.9.0.25.07"],className:"oracle.jdbc.OracleDriver"},{engines:["db2"],url:/^db2:/,
coordinates:["com.ibm.db2:jcc:12.1.0.0"],className:"com.ibm.db2.jcc.DB2Driver"},{engines:["firebird"],url:/^firebird(sql)?:/,coordinates:["org.firebirdsql.jdbc:jaybird:6.0.3"],className:"org.firebirds\
ql.jdbc.FBDriver"},{engines:["hana"],url:/^sap:/,coordinates:["com.sap.cloud.db.jdbc:ngdbc:2.25.9"],className:"com.sap.db.jdbc.Driver"},{engines:["sybase"],url:/^jtds:/,coordinates:["net.sourceforge.j\
tds:jtds:1.3.1"],className:"net.sourceforge.jtds.jdbc.Driver"},{engines:["h2"],url:/^h2:/,coordinates:["com.h2database:h2:2.4.240"],className:"org.h2.Driver"},{engines:["hsqldb"],url:/^hsqldb:/,coordinates:[
"org.hsqldb:hsqldb:2.7.4"],className:"org.hsqldb.jdbc.JDBCDriver"},{engines:["derby"],url:/^derby:(?!\/\/)/,coordinates:["org.apache.derby:derby:10.16.1.1","org.apache.derby:derbytools:10.16.1.1"],className:"\
org.apache.derby.jdbc.EmbeddedDriver",variant:[/^(?!.*derbytools).*derby[:-]10\.(1[5-9]|[2-9]\d)/,"org.apache.derby.iapi.jdbc.AutoloadedDriver"]},{engines:["sqlite"],url:/^sqlite:/,coordinates:["org.x\
erial:sqlite-jdbc:3.50.3.0"],className:"org.sqlite.JDBC"},{engines:["duckdb"],url:/^duckdb:/,coordinates:["org.duckdb:duckdb_jdbc:1.4.4.0"],className:"org.duckdb.DuckDBDriver"}];function defaultDriver(engine,target){
return DEFAULT_DRIVERS.find(({engines,url})=>target?url.test(target):engines.includes(engine))}function engineOfDrivers(dependencies,jars){let names=[...dependencies.map(({artifact})=>artifact),...jars.
map(jar=>path.basename(jar))];return DEFAULT_DRIVERS.find(({coordinates:[first=""]})=>{let{group,artifact}=requireDependency(first);return dependencies.some(each=>each.group===group)||names.some(name=>name.
startsWith(artifact))})?.engines[0]}function engineOf({engine,properties,dependencies=[],jars},target){let clues={dialect:properties["hibernate.dialect"]?.trim().split(".").at(-1),url:target,driver:readConnection(properties).driverClass},
by=clue=>ENGINE_NAMES.find(name=>ENGINES[name][clue]?.test(clues[clue]??"")),byJars=()=>target?void 0:engineOfDrivers(dependencies,jars);return engine??by("dialect")??by("url")??by("driver")??byJars()??
"generic"}function classify(profile){let stated=readConnection(profile.properties).url,engine=engineOf(profile,parseJdbcUrl(stated??"").target),url=stated||ENGINES[engine].defaultUrl?.("db");if(!url)return{
engine,source:"container"};let{embedded,addresses}=parseJdbcUrl(url);return embedded?{engine,source:"embedded"}:{engine,source:addresses.length>0&&addresses.every(({host})=>isLoopback(host))?"containe\
r":"external"}}export{defaultDriver,classify};
