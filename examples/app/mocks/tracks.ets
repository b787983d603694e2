// Stands in for model/Tracks.ets.
export const TRACKS = [
  { title: 'Test tone', artist: 'Nobody', length: '0:01', colors: ['#A0AEC0', '#4A5568'] },
  { title: 'Silence', artist: 'Nobody', length: '9:59', colors: ['#A0AEC0', '#4A5568'] }
]
