const LISTS =
  `constructions elements windows junctions point_junctions products crossings fasteners inverted_roofs tapers
  window_types window_parts ground unheated_spaces unheated_elements basic_rules`.split(/\s+/);

const keyOf = (id) => id.replace(/_(.)/, (_, letter) => letter.toUpperCase());

/** No spare rows, which cost as much to calculate as those in use. */
export const fewestRows = (data) => Object.fromEntries(LISTS.map((id) => [id, data[keyOf(id)]?.length ?? 1]));
