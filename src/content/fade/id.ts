export const FADE_ID = 'offramp-fade';
