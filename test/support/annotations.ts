const unescaped = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));

/** The errors in a step's output, as a runner reads them. */
export function errorsIn(stdout) {
  return [...stdout.matchAll(/^::error ?(.*?)::(.*)$/gm)].map(([, properties, message]) => {
    const pairs = properties ? properties.split(',').map((pair) => /^(\w+)=(.*)/.exec(pair)) : [];
    const fields = Object.fromEntries(pairs.map(([, name, value]) => [name, unescaped(value)]));
    return { ...fields, message: unescaped(message) };
  });
}

/** The places that a job's results hold, as `file:line`. */
export function recordedPlaces(app, id) {
  const { places = [] } = JSON.parse(app.read(`.db-matrix/${id}/db-matrix.json`));
  return places.map(({ file, line }) => `${file}:${line}`);
}
