/** The kinds of heat generator, spelt once for every function and sheet that offers some of them. */
export const GENERATORS = {
  'condensing boiler': { fr: 'chaudière à condensation', nl: 'condenserende ketel' },
  'non-condensing boiler': { fr: 'chaudière sans condensation', nl: 'niet-condenserende ketel' },
  'electric heat pump': { fr: 'pompe à chaleur électrique', nl: 'elektrische warmtepomp' },
  'local heater': { fr: 'appareil local', nl: 'plaatselijk toestel' },
  'electric resistance': { fr: 'résistance électrique', nl: 'elektrische weerstand' },
  'external heat': { fr: 'chaleur externe', nl: 'externe warmte' },
  'warm-air generator': { fr: 'générateur d’air chaud', nl: 'warmeluchtgenerator' },
  'gas heat pump': { fr: 'pompe à chaleur au gaz', nl: 'gaswarmtepomp' },
  'gas engine heat pump': { fr: 'pompe à chaleur à moteur', nl: 'warmtepomp met gasmotor' },
  cogeneration: { fr: 'cogénération', nl: 'warmtekrachtkoppeling' },
  other: { fr: 'autre', nl: 'andere' },
};

export function someOf<Words, Key extends keyof Words>(words: Words, ...keys: Key[]): Pick<Words, Key> {
  return Object.fromEntries(keys.map((key) => [key, words[key]])) as Pick<Words, Key>;
}
