/** The ArkUI enums that the scene API's attributes take. */
import { enums } from '../../core/index.ts'

export const Alignment: typeof enums.Alignment = enums.Alignment
export const BorderStyle: typeof enums.BorderStyle = enums.BorderStyle
export const ButtonRole: typeof enums.ButtonRole = enums.ButtonRole
export const ButtonStyleMode: typeof enums.ButtonStyleMode = enums.ButtonStyleMode
export const ButtonType: typeof enums.ButtonType = enums.ButtonType
export const Color: typeof enums.Color = enums.Color
export const ColoringStrategy: typeof enums.ColoringStrategy = enums.ColoringStrategy
export const ControlSize: typeof enums.ControlSize = enums.ControlSize
export const Curve: typeof enums.Curve = enums.Curve
export const EllipsisMode: typeof enums.EllipsisMode = enums.EllipsisMode
export const FlexAlign: typeof enums.FlexAlign = enums.FlexAlign
export const FlexDirection: typeof enums.FlexDirection = enums.FlexDirection
export const FlexWrap: typeof enums.FlexWrap = enums.FlexWrap
export const FontStyle: typeof enums.FontStyle = enums.FontStyle
export const FontWeight: typeof enums.FontWeight = enums.FontWeight
export const GradientDirection: typeof enums.GradientDirection = enums.GradientDirection
export const HorizontalAlign: typeof enums.HorizontalAlign = enums.HorizontalAlign
export const ItemAlign: typeof enums.ItemAlign = enums.ItemAlign
export const KeyType: typeof enums.KeyType = enums.KeyType
export const LineCapStyle: typeof enums.LineCapStyle = enums.LineCapStyle
export const LineJoinStyle: typeof enums.LineJoinStyle = enums.LineJoinStyle
export const OutlineStyle: typeof enums.OutlineStyle = enums.OutlineStyle
export const PixelRoundCalcPolicy: typeof enums.PixelRoundCalcPolicy = enums.PixelRoundCalcPolicy
export const PlayMode: typeof enums.PlayMode = enums.PlayMode
export const ShadowStyle: typeof enums.ShadowStyle = enums.ShadowStyle
export const ShadowType: typeof enums.ShadowType = enums.ShadowType
export const SourceType: typeof enums.SourceType = enums.SourceType
export const TextAlign: typeof enums.TextAlign = enums.TextAlign
export const TextHeightAdaptivePolicy: typeof enums.TextHeightAdaptivePolicy = enums.TextHeightAdaptivePolicy
export const TextOverflow: typeof enums.TextOverflow = enums.TextOverflow
export const VerticalAlign: typeof enums.VerticalAlign = enums.VerticalAlign
export const Visibility: typeof enums.Visibility = enums.Visibility
export const WordBreak: typeof enums.WordBreak = enums.WordBreak
