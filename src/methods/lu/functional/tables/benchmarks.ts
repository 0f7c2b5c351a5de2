/** Table 38: work equipment, in kWh/(m²·a). */
export const EQUIPMENT = {
  office: 23,
  'open-plan office': 29,
  'meeting room': 3,
  reception: 14,
  shop: 11,
  'shop with fresh food': 36,
  classroom: 6,
  'lecture hall': 5,
  ward: 13,
  'hotel room': 24,
  canteen: 4,
  restaurant: 6,
  'electric kitchen': 720,
  'gas kitchen': 420,
  'kitchen preparation': 72,
  toilets: 0,
  'other occupied room': 3,
  'ancillary area': 0,
  circulation: 0,
  'circulation without daylight': 0,
  store: 0,
  'store with reading tasks': 0,
  'server room': 1314,
  workshop: 79,
  auditorium: 0,
  foyer: 0,
  stage: 0,
  'fair or congress': 3,
  museum: 0,
  'library reading room': 0,
  'library lending area': 0,
  'library stacks': 0,
  'sports hall': 0,
  'private car park': 0,
  'public car park': 0,
  dwelling: 30,
};

/** Table 39. */
export const SERVICES = { lifts: 2, others: 6.5 };

/** Table 40. */
export const SERVERS = { none: 0, low: 2, medium: 7, high: 28 };

/** Table 41. */
export const FLAT_BENCHMARKS = {
  'workshop or garage': { heat: 190, electricity: 40 },
  'indoor pool': { heat: 755, electricity: 220 },
};

/** Table 42: each month's share of the year's space heating. */
export const HEATING_MONTHS = [0.19, 0.15, 0.12, 0.08, 0.04, 0, 0, 0, 0.03, 0.08, 0.13, 0.18];
