const ISO = /^P(?:0+Y)?(?:0+M)?(?:(\d+)D)?T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?$/i;
const HOURS = /(\d+(?:[.,]\d+)?)\s?(?:h|std|stund|or[ae]|uur|tim|godz|óra|saat|ч|ώρ|時間|小[时時]|시간)/i;
const MINUTES = /(\d+)\s?(?:m|perc|dak|мин|хв|λεπ|分|분)|\dh\s?(\d\d)|^(\d+)$/i;

/** Reads ISO 8601, and the words that are often published in its place. */
export function minutesOf(duration: string | null | undefined): number | null {
  if (!duration || duration.length > 60) return null;
  const text = duration.replace(/\s?(?:½|1\/2)/, '.5').replace(/^\./, '0.');
  const written = [0, HOURS.exec(text)?.[1]?.replace(',', '.'), MINUTES.exec(text)?.slice(1).find(Boolean)];
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = ISO.exec(text)?.slice(1) ?? written;
  return Math.round(Number(days) * 1440 + Number(hours) * 60 + Number(minutes) + Number(seconds) / 60) || null;
}
