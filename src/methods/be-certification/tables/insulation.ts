/** λ in W/(m·K) and ΔR in m²·K/W (Table 89), then the thickness in m to assume when it is unknown (Table 91). */
export const INSULATION = {
  'mineral wool': [0.044, 0, 0.04],
  'PUR or PIR': [0.029, 0, 0.03],
  EPS: [0.045, 0, 0.02],
  'EPS on the inside': [0.045, 0, 0.01],
  XPS: [0.038, 0, 0.03],
  'XPS in an inverted roof': [0.054, 0, 0.03],
  'phenolic foam': [0.038, 0, 0.03],
  'polyethylene foam': [0.045, 0, 0.03],
  cellulose: [0.055, 0, 0.05],
  'plant or animal fibres': [0.06, 0, 0.03],
  thatch: [0.2, 0, 0.25],
  cork: [0.05, 0, 0.005],
  'cellular glass': [0.05, 0, 0.04],
  perlite: [0.055, 0, 0.02],
  vermiculite: [0.09, 0, 0.02],
  'expanded clay': [0.15, 0, 0.03],
  'aerated concrete': [0.2, 0, 0.05],
  'reflective bubble foil': [0.09, 0.03, 0.005],
  'reflective multilayer': [0.05, 0.03, 0.005],
  other: [0.1, 0, 0.03],
} as const;

export type Insulation = keyof typeof INSULATION;
