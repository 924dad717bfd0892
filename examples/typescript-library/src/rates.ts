export async function fetchRate(from: string, to: string): Promise<number> {
  const response = await fetch(`https://rates.example/${from}/${to}`);
  return Number(await response.text());
}
