export const mocked: string = '#FF8000'
