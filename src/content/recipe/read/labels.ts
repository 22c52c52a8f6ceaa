const any = (words: string): string =>
  `(?:${words
    .trim()
    .split(/,\s+/)
    .join('|')})`;

/** Matches the start of a line, up to the end of a word. */
const starting = (words: string): RegExp =>
  new RegExp(`^[^\\p{L}\\p{N}]{0,4}(?:(?:the|recipe|les|la|de|gli|die) )?${any(words)}(?![\\p{Ll}\\p{Lu}])`, 'iu');

export const INGREDIENTS = starting(`
  ingr[eé]di[eë]n\\p{L}*, (?:what )?you(?:['’]ll| will)? need, shopping list, zutaten(?:liste)?, (?:du|das) brauchst,
  benodigdheden, (?:det )?skal du bruge, du (?:trenger|behöver), ainekset, ainesosat, raaka-aineet, składniki, suroviny,
  sastojci, sestavine, hozzávalók, malzeme\\p{L}*, υλικ[αά], συστατικ[αά], ингредиенты, інгредієнти, продукты, съставки,
  (?:необходими )?продукти, bahan(?:-bahan)?, nguyên liệu, 材料, 食材, 用料, 原料, 主料, 재료, ส่วนผสม, วัตถุดิบ, सामग्री`);

export const STEPS = starting(`
  (?:cooking |baking |step.by.step )?(?:instructions?|directions?|method|steps), pr[eé]parations?, procedure,
  how to (?:make|cook|prepare|bake|do), what to do, make it, let['’]s (?:cook|make), step.by.step, zubereitung\\p{L}*,
  anleitung, (?:und )?so (?:geht|wird)\\p{L}*, arbeitsschritte, [eé]tapes, r[eé]alisation, marche à suivre, méthode,
  preparaci[oó]n, elaboraci[oó]n, instrucciones, pasos?(?= a|$), c[oó]mo (?:hacer|preparar|fazer), procedimi?ento,
  preparazione, istruzioni, (?:modo de )?(?:preparo|preparação|fazer), instruções, bereiding\\p{L}*, werkwijze,
  instructies, zo maak je, aan de slag, fr[ea]mgangsmå[dt]e, sådan (?:gør|laver) du, tilberedning, slik gjør du,
  gör så ?här, så (?:här )?gör du, instruktioner, tillagning, (?:valmistus)?ohje\\p{L}*, valmistus,
  (?:sposób )?przygotowani[ae], wykonanie, postup, pr[ií]prava, priprema, elkészítés\\p{L}*, mod de preparare,
  hazırlanışı, yapılışı, nasıl yapılır, εκτ[εέ]λεση, οδηγ[ιί]ες, μ[εέ]θοδος, (?:способ |начин на )?пригот\\p{L}+,
  инструкци[яи], пошаговый, cara (?:membuat|memasak), cách làm, 作り方, つくり方, 手順, 做法, 作法, 步[骤驟],
  만드는 ?(?:법|방법), 조리 ?(?:법|순서|방법), วิธีทำ, विधि`);

export const NOTES = starting(`
  (?:(?:cook|chef)['’]?s |top )?(?:notes?|tips?), tipps?, notizen, hinweise?, anmerkungen, notas?, consejos?, dicas?,
  astuces?, conseils?, remarques?, consigli\\p{L}?, opmerkingen, uwagi, советы?, ポイント, コツ, 小贴士, 팁`);

/** What follows a recipe, or interrupts it, and is not part of it. */
export const ENDINGS = starting(`
  nutrition\\p{L}*, (?:\\d+ )?comments?, reviews?, ratings?, leave a, related, you (?:may|might|['’]ll), similar,
  more (?:\\p{L}+ )?(?:recipes|from|like), did you (?:make|like|try|enjoy), (?:tried|like|love|made|rate) this, share,
  (?:special )?equipment, tools, video, faqs?, frequently, tags?, tagged, categor\\p{L}+, posted, filed, subscribe,
  sign up, newsletter, about, source, n[äa]h?r\\p{L}*(?:wert|värde)\\p{L}*, [ck]omment[aá]\\p{L}+, commenti, utensi\\p{L}+,
  ustensiles, matériel, valeurs, valori, voedingswaarde\\p{L}*, næring\\p{L}*, partager, teilen, compartir, ähnliche`);

/** Buttons and switches that sit among the items. */
export const CONTROLS = starting(`
  cook(?:ing)? mode, prevent your screen, keep (?:the |your )?screen, us customary, metric, imperial, [\\d½/.]+ ?x(?: ?\\dx)*$,
  scale$, units?$, (?:us|m)$, print, pin (?:it|this|recipe), save(?: recipe| this.*)?$, jump to, advertisement, copy,
  add (?:\\p{L}+ ){0,3}to (?:\\p{L}+ ){0,2}(?:list|cart|basket), (?:shop|get|buy) (?:\\p{L}+ )?ingredients, (?:de)?select all,
  (?:show|read|see|view) (?:more|less|all), anzeige, werbung, publicit[eé], publicidad, original recipe`);

export const YIELD = starting(`
  serves, servings?, yields?, makes, portions?, portione[nr], porciones, raciones, porzioni, dosi, porções, rendimento,
  (?:(?:for|für|pour|para|per|voor|til) )?\\d+(?: ?[-–] ?\\d+)? ?(?:servings?|people|pers\\p{L}*|por[tczç]\\p{L}+|人[分份前]|인분)`);

export const TIMES = {
  prep: starting(`prep(?:aration)?(?: time)?, active time, (?:vorbereitungs|arbeits|zubereitungs)zeit,
    (?:temps de )?préparation, (?:tiempo de )?preparación, preparazione, 準備時間`),
  cook: starting(`(?:cook|bak)(?:e|ing)?(?: time)?, (?:koch|back|gar)zeit, (?:temps de )?cuisson,
    (?:tiempo de )?cocción, cottura, 調理時間`),
  total: starting('total(?: time)?, ready in, gesamtzeit, temps total, tiempo total, tempo totale?, totale tijd'),
};

export const STEP_WORD = any(
  'step, schritt, [eé]tape, paso, passo, passaggio, stap, steg, trin, krok, βήμα, шаг, 步骤',
);
