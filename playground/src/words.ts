// The page's own wording, in English and in Portuguese. The library words its messages itself.

import { MEMORY_WORDS } from "./words-memory";
import { SET_WORDS } from "./words-sets";

export type Locale = "en" | "pt";

const WORDS = {
  ...MEMORY_WORDS,
  ...SET_WORDS,
  run: ["▶ Run", "▶ Executar"],
  stop: ["■ Stop", "■ Parar"],
  startStepping: ["Step by step", "Passo a passo"],
  back: ["◂ Back", "◂ Voltar"],
  forward: ["Next ▸", "Avançar ▸"],
  continue: ["Continue", "Continuar"],
  pause: ["Pause", "Pausar"],
  breakpoint: ["● Breakpoint", "● Parada"],
  programs: ["Programs and examples", "Programas e exemplos"],
  mine: ["My programs", "Meus programas"],
  examplesIn: ["Examples in {0}", "Exemplos em {0}"],
  fromLink: ["From a link", "Recebido por link"],
  menu: ["Menu", "Menu"],
  open: ["Open", "Abrir"],
  save: ["Save", "Salvar"],
  share: ["Share", "Compartilhar"],
  delete: ["Delete", "Excluir"],
  confirmDelete: ["Delete “{0}” from this browser?", "Excluir “{0}” deste navegador?"],
  otherLocale: ["Português", "English"],
  close: ["Close", "Fechar"],
  program: ["Program", "Programa"],
  fileName: ["program", "programa"],
  language: ["Programming language", "Linguagem de programação"],
  format: ["Format", "Formatar"],
  cannotFormat: [
    "Correct the syntax errors first, and then format.",
    "Corrija os erros de sintaxe antes de formatar.",
  ],
  completions: ["Suggestions", "Sugestões"],
  controlCharacter: ["Invisible character", "Caractere invisível"],
  keys: ["Symbols", "Símbolos"],
  views: ["Views", "Painéis"],
  inC: ["In C", "Em C"],
  kind: ["Kind of C", "Tipo de C"],
  plain: ["Plain", "Simples"],
  exact: ["Exact", "Exato"],
  download: ["Download .c", "Baixar .c"],
  pointAtLine: [
    "Point at a line, or tap it, to see what it is in C. A dot marks the lines that have a note.",
    "Aponte ou toque em uma linha para vê-la em C. O ponto marca as que têm explicação.",
  ],
  stale: [
    "The program has errors, so this is the C of its last correct version.",
    "O programa tem erros, então este é o C da última versão correta.",
  ],
  noC: [
    "The C appears here once the program has no errors.",
    "O C aparece aqui quando o programa não tiver erros.",
  ],
  errorAt: ["Error on line {0}", "Erro na linha {0}"],
  warningAt: ["Warning on line {0}", "Aviso na linha {0}"],
  onLine: ["line {0}", "linha {0}"],
  fix: ["Fix", "Corrigir"],
  tryFix: ["Try the suggestion", "Testar a sugestão"],
  lesson: ["Explain", "Explicar"],
  switchLanguage: ["Switch to {0}", "Mudar para {0}"],
  correctFirst: [
    "Correct the errors first. They are listed under the program.",
    "Corrija os erros primeiro. Eles estão listados abaixo do programa.",
  ],
  console: ["Console", "Console"],
  output: ["The program's output", "Saída do programa"],
  noOutput: ["Press Run, and the output appears here.", "Aperte Executar, e a saída aparece aqui."],
  dropped: ["(earlier output is not shown)", "(o começo da saída não é mostrado)"],
  answer: ["Type a value", "Digite um valor"],
  send: ["Send", "Enviar"],
  endInput: ["End input", "Fim da entrada"],
  running: ["Running…", "Executando…"],
  waiting: ["Waiting for input", "Esperando a entrada"],
  finished: ["The program ended.", "O programa terminou."],
  finishedWith: ["The program ended with status {0}.", "O programa terminou com o código {0}."],
  faulted: ["Stopped by an error on line {0}.", "Parou com um erro na linha {0}."],
  stopped: ["Stopped.", "Interrompido."],
  input: ["Input", "Entrada"],
  inputHint: [
    "The program reads this first. If it needs more, the console asks.",
    "O programa lê isto primeiro. Se precisar de mais, o console pergunta.",
  ],
  variables: ["Variables", "Variáveis"],
  table: ["Desk check", "Teste de mesa"],
  notStepping: [
    "Press “Step by step” to follow the variables, one line at a time.",
    "Aperte “Passo a passo” para acompanhar as variáveis, uma linha por vez.",
  ],
  stepSummary: ["Step {0} · line {1}", "Passo {0} · linha {1}"],
  globals: ["globals", "globais"],
  outerCalls: [
    "Calls that are open: {0}. The innermost are shown.",
    "Chamadas em aberto: {0}. Só as mais recentes aparecem.",
  ],
  moreElements: ["… {0} in all", "… {0} ao todo"],
  sameAs: ["↔ {0} in {1}", "↔ {0} em {1}"],
  step: ["step", "passo"],
  line: ["line", "linha"],
  happened: ["what happened", "o que houve"],
  shareTitle: ["A link to this program", "Um link para este programa"],
  shareHint: [
    "The link itself holds the program and its input. Nothing is sent to a server.",
    "O próprio link contém o programa e a entrada. Nada é enviado a um servidor.",
  ],
  copied: ["It has been copied.", "Ele já foi copiado."],
  tooLongToShare: [
    "This program is too long for a link. Save it, and send the file.",
    "Este programa é grande demais para um link. Salve-o e envie o arquivo.",
  ],
  damaged: [
    "This link is damaged or was cut short. Ask for it again. Your own work is untouched.",
    "Este link está danificado ou foi cortado. Peça-o de novo. Seus programas continuam intactos.",
  ],
  oversized: [
    "This link is too large to open. Ask for the file instead. Your own work is untouched.",
    "Este link é grande demais para abrir. Peça o arquivo. Seus programas continuam intactos.",
  ],
  newer: [
    "This link comes from a newer playground than this one. Your own work is untouched.",
    "Este link vem de uma versão mais nova desta página. Seus programas continuam intactos.",
  ],
  notSaved: [
    "This browser does not let the page keep your work: its storage is full or blocked. Use Save before you leave.",
    "Este navegador não deixa a página guardar seu trabalho: o armazenamento está cheio ou bloqueado. Use Salvar antes de sair.",
  ],
  keptBoth: [
    "{0} was changed in another tab. Both versions are kept: the one that you had here is now called {1}.",
    "{0} foi alterado em outra aba. As duas versões estão guardadas: a que você tinha aqui agora se chama {1}.",
  ],
  deletedElsewhere: [
    "{0} was deleted in another tab. To keep it, change it here, or use Save.",
    "{0} foi excluído em outra aba. Para ficar com ele, altere-o aqui ou use Salvar.",
  ],
  keptByPath: [
    "Firefox keeps your programs under this file's name and folder. If you wrote some in another copy of this page, they are still there: open that copy.",
    "O Firefox guarda seus programas pelo nome e pela pasta deste arquivo. Se você escreveu programas em outra cópia desta página, eles continuam lá: abra aquela cópia.",
  ],
  localLink: [
    "This page is a file on your computer, so a click on the link works only here. Someone else can paste it into “Open link” in their own copy of the page.",
    "Esta página é um arquivo do seu computador, então clicar no link só funciona aqui. Outra pessoa pode colá-lo em “Abrir link”, na cópia dela desta página.",
  ],
  openLink: ["Open link", "Abrir link"],
  pasteLink: ["Paste the link that you were sent", "Cole o link que você recebeu"],
  fixAll: ["Fix all", "Corrigir tudo"],
  undo: ["Undo", "Desfazer"],
  splitColumns: ["Width of the program", "Largura do programa"],
  splitRows: ["Height of the program", "Altura do programa"],
  prepared: ["Given first, from the Input box: {0}", "Lido primeiro, da caixa Entrada: {0}"],
  typedAhead: ["Typed, and not yet read: {0}", "Digitado, e ainda não lido: {0}"],
  moreColumns: ["… and {0} more", "… e mais {0}"],
  noStopHere: [
    "The program does nothing from this line on, so a breakpoint here would never stop it.",
    "O programa não faz nada desta linha em diante, então uma parada aqui nunca seria atingida.",
  ],
  fileTooLarge: [
    "{0} is too large for this page: the limit is {1} MB.",
    "{0} é grande demais para esta página: o limite é {1} MB.",
  ],
  unreadable: ["{0} could not be read.", "Não foi possível ler {0}."],
  tooMuch: [
    "This program is too large, or too deeply nested, for this browser. The softy2c command can still take it.",
    "Este programa é grande ou aninhado demais para este navegador. O comando softy2c ainda dá conta dele.",
  ],
} as const;

export type Word = keyof typeof WORDS;

let current: Locale = "en";

export const locale = (): Locale => current;

/** The first of the browser's languages that the page has. */
export function browserLocale(): Locale {
  const known = navigator.languages.find((tag) => /^(pt|en)\b/i.test(tag));
  return known?.toLowerCase().startsWith("pt") ? "pt" : "en";
}

export function pick([english, portuguese]: readonly [string, string]): string {
  return current === "pt" ? portuguese : english;
}

export function say(word: Word, ...values: (string | number)[]): string {
  return pick(WORDS[word]).replace(/\{(\d)\}/g, (_, at) => String(values[Number(at)]));
}

/** Words the fixed parts of the page. */
export function setLocale(chosen: Locale): void {
  current = chosen;
  document.documentElement.lang = pick(["en", "pt-BR"]);
  for (const element of document.querySelectorAll<HTMLElement>("[data-word], [data-label]")) {
    const { word, label, hint } = element.dataset as Record<string, Word | undefined>;
    if (word) element.textContent = say(word);
    if (label) element.setAttribute("aria-label", say(label));
    if (hint) element.setAttribute("placeholder", say(hint));
  }
}
