// A debugger that knows no source maps. Given an inspector's URL and a line of game.ts, it prints each place where the
// game stops, with the value of `speed` there, and lets it go on.
const [url, line] = process.argv.slice(2);
const socket = new WebSocket(url);
const answers = new Map();
const send = (method, params) =>
  new Promise((resolve) => {
    answers.set(answers.size, resolve);
    socket.send(JSON.stringify({ id: answers.size - 1, method, params }));
  });
const scripts = new Map();

socket.onmessage = async ({ data }) => {
  const { id, result, method, params } = JSON.parse(data);
  answers.get(id)?.(result);
  if (method === 'Debugger.scriptParsed') scripts.set(params.scriptId, params);
  if (method !== 'Debugger.paused') return;
  const [{ location, callFrameId }] = params.callFrames;
  const { scriptSource } = await send('Debugger.getScriptSource', { scriptId: location.scriptId });
  const speed = await send('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'speed' });
  const script = scripts.get(location.scriptId);
  const map = JSON.parse(Buffer.from(script.sourceMapURL.split(',')[1], 'base64').toString());
  const [shown, source] = [scriptSource, map.sourcesContent[0]].map((text) =>
    text.split('\n')[location.lineNumber].trim(),
  );
  const file = new URL(map.sources[0], script.url).pathname.split('/').at(-1);
  console.log(
    JSON.stringify({ place: `${file}:${location.lineNumber + 1}`, shown, source, speed: speed.result.value }),
  );
  for (const breakpointId of params.hitBreakpoints) await send('Debugger.removeBreakpoint', { breakpointId });
  await send('Debugger.resume');
};
socket.onopen = async () => {
  await send('Debugger.enable');
  await send('Debugger.setBreakpointByUrl', { urlRegex: 'game\\.ts$', lineNumber: line - 1 });
  await send('Runtime.runIfWaitingForDebugger');
};
