import { Session } from 'node:inspector/promises';
import {calculate} from './src/hosts/univer/calculate';
import {buildWorkbook} from './src/templates/kit/template';
import {findTemplate} from './src/templates/registry';
(async()=>{
const t=findTemplate(process.argv[2]!);const cpu=()=>process.cpuUsage().user/1e3;let c=cpu();
const w=buildWorkbook(t,{example:Object.keys(t.examples)[0]});console.log('build',cpu()-c,w.sheets.flatMap(s=>s.cells).filter(c=>c.formula).length);
const s=new Session();s.connect();await s.post('Profiler.enable');await s.post('Profiler.start');c=cpu();
await calculate(w);console.log('calc',cpu()-c);
const {profile}=await s.post('Profiler.stop');const by=new Map(profile.nodes.map(n=>[n.id,n]));const inc=new Map<string,number>();let all=0;
const go=(n:any,seen:string[]):number=>{const k=n.callFrame.functionName+':'+n.callFrame.lineNumber;let v=n.hitCount;for(const ch of n.children??[])v+=go(by.get(ch),[...seen,k]);if(!seen.includes(k))inc.set(k,(inc.get(k)??0)+v);return v};all=go(profile.nodes[0],[]);
console.log([...inc].sort((a,b)=>b[1]-a[1]).slice(0,45).map(([k,v])=>`${(100*v/all).toFixed(0)} ${k}`).join('\n'))})()
