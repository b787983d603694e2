import { BlendMode } from '../../images/index.ts'

/** Members count from 0. */
function counted(names: string): Readonly<Record<string, number>> {
  return Object.freeze(Object.fromEntries(names.split(/\s+/).map((name, value) => [name, value])))
}

/** By value. */
export const BLEND_MODES: readonly string[] = Object.keys(BlendMode)

export const drawingEnums = {
  BlendMode,
  BlurType: counted('NORMAL SOLID OUTER INNER'),
  CapStyle: counted('FLAT_CAP SQUARE_CAP ROUND_CAP'),
  ClipOp: counted('DIFFERENCE INTERSECT'),
  CornerPos: counted('TOP_LEFT_POS TOP_RIGHT_POS BOTTOM_RIGHT_POS BOTTOM_LEFT_POS'),
  FilterMode: counted('FILTER_MODE_NEAREST FILTER_MODE_LINEAR'),
  FontEdging: counted('ALIAS ANTI_ALIAS SUBPIXEL_ANTI_ALIAS'),
  FontHinting: counted('NONE SLIGHT NORMAL FULL'),
  JoinStyle: counted('MITER_JOIN ROUND_JOIN BEVEL_JOIN'),
  PathDirection: counted('CLOCKWISE COUNTER_CLOCKWISE'),
  PathFillType: counted('WINDING EVEN_ODD INVERSE_WINDING INVERSE_EVEN_ODD'),
  PathOp: counted('DIFFERENCE INTERSECT UNION XOR REVERSE_DIFFERENCE'),
  PointMode: counted('POINTS LINES POLYGON'),
  RegionOp: counted('DIFFERENCE INTERSECT UNION XOR REVERSE_DIFFERENCE REPLACE'),
  ScaleToFit: counted('FILL_SCALE_TO_FIT START_SCALE_TO_FIT CENTER_SCALE_TO_FIT END_SCALE_TO_FIT'),
  ShadowFlag: counted('NONE TRANSPARENT_OCCLUDER GEOMETRIC_ONLY ALL'),
  SrcRectConstraint: counted('STRICT FAST'),
  TextEncoding: counted('TEXT_ENCODING_UTF8 TEXT_ENCODING_UTF16 TEXT_ENCODING_UTF32 TEXT_ENCODING_GLYPH_ID'),
  TileMode: counted('CLAMP REPEAT MIRROR DECAL'),
}
