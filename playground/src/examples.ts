import { languageOf, type Program } from "./program";
import { type Locale, locale, pick } from "./words";

/** From bundle.ts, by file name. */
declare const EXAMPLES: Record<Locale, Record<string, { text: string; input: string }>>;

/** In the menu's order, by file name without the extension. */
const TITLES: Record<string, [string, string]> = {
  new: ["New program", "Programa novo"],
  hello: ["Hello, world", "Olá, mundo"],
  gcd: ["Reducing a fraction", "Simplificar uma fração"],
  grades: ["A class's grades", "Notas de uma turma"],
  palindrome: ["Palindromes", "Palíndromos"],
  square_root: ["Square root", "Raiz quadrada"],
  selection_sort: ["Selection sort", "Ordenação por seleção"],
  binary_search: ["Binary search", "Busca binária"],
  primes: ["Prime numbers", "Números primos"],
  pascal: ["Pascal's triangle", "Triângulo de Pascal"],
  roman: ["Roman numerals", "Algarismos romanos"],
  hanoi: ["Towers of Hanoi", "Torres de Hanói"],
  change: ["Giving change", "Troco"],
  queens: ["Eight queens", "Oito rainhas"],
  average: ["A student's average", "Média do aluno"],
  menu: ["A menu", "Um menu"],
  matrix: ["Sums in a matrix", "Somas em uma matriz"],
  vowels: ["Counting vowels", "Contagem de vogais"],
  calendar: ["Calendar", "Calendário"],
  votes: ["Counting votes", "Contagem de votos"],
  collatz: ["Collatz sequences", "Sequências de Collatz"],
  interest: ["Compound interest", "Juros compostos"],
  binary: ["Base two", "Base dois"],
  reverse: ["Reversing an array", "Inverter um vetor"],
  temperature: ["Temperatures", "Temperaturas"],
  statistics: ["Smallest, largest and mean", "Menor, maior e média"],
  table: ["Multiplication table", "Tabuada"],
  clock: ["Clock", "Relógio"],
  receipt: ["Receipt", "Nota fiscal"],
  bits: ["Gray codes", "Códigos de Gray"],
};

export interface Example extends Program {
  file: string;
  title: string;
}

/** In the reader's language. */
export function examples(): Example[] {
  const files = Object.entries(EXAMPLES[locale()]);
  return Object.entries(TITLES).flatMap(([stem, title]) =>
    files
      .filter(([file]) => file.startsWith(`${stem}.`))
      .map(([file, rest]) => ({
        ...rest,
        file,
        title: pick(title),
        language: languageOf(file) ?? "softy",
      })),
  );
}
