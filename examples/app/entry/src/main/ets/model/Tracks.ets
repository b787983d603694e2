export interface Track {
  title: string
  artist: string
  length: string
  /** The two ends of the cover's gradient. */
  colors: string[]
}

export const TRACKS: Track[] = [
  { title: 'First Light', artist: 'The Early Trains', length: '3:42', colors: ['#FF9A5A', '#E8457C'] },
  { title: 'Harbour', artist: 'Lin Yue 林悦', length: '4:05', colors: ['#4FD1C5', '#2B6CB0'] },
  { title: 'Paper Kites', artist: 'North Window', length: '2:58', colors: ['#F6E05E', '#ED8936'] },
  { title: 'Slow River', artist: 'Mira Sol', length: '5:11', colors: ['#B794F4', '#553C9A'] }
]
