import { atWordStart } from './food-words';

/** What a step tells a cook to do, or for how long and how hot. It takes lower-case text. */
const ACTION = new RegExp(
  `${
    atWordStart(`
  (?:add|arrange|bake|beat|blend|boil|bring|broil|brush|chill|chop|coat|combine|cook|cool|cover|cut|dice|divide|drain)\\b,
  (?:drizzle|flip|fold|fry|garnish|grate|grease|grill|heat|knead|marinate|mash|melt|mix|muddle|peel|place|pour|preheat)\\b,
  (?:pulse|put|refrigerate|remove|rinse|roast|roll|saut[eé]|scoop|season|serve|shake|sift|simmer|slice|soak|spread)(?![a-z]),
  (?:sprinkle|steam|stir|strain|toast|top with|toss|transfer|wash|whip|whisk|set aside)\\b,
  \\w{0,7}(?:rühr|misch|schneid|brat|koch|back|heiz|hitz|würz|knet|gieß|streu|füg|schäl|wasch|meng|geb|servier)en\\b, köcheln,
  ajoute, mélange[rz], verse[rz], coupe[rz], cuire, \\w*chauffe[rz], fouette, incorpor, enfourn, laisse[rz], épluche, serv(?:ez|ir),
  añad, agreg, mezcl, cort(?:a|e|ar|amos)\\b, cocin(?:ar|e|amos)\\b, calient, precal, horne, vierte, bat(?:e|a|ir|imos)\\b, sofr[ieí], sirv[ae],
  aggiung, mescol, versate, tagliat?e, cuoc, unite, inforn, lasciat?e, scald, adicion, acrescent, mistur, coloqu, junte, refog, cozinh, leve ao,
  voeg, meng\\b, snijd?\\b, bak\\b, kook\\b, roer\\b, verwarm, verhit, serveer, bland, tills[äæe]t, tilsæt, r[öø]r\\b, visp, pisk, ste[kg]\\b,
  sk[äæ]r\\b, skjær, h[äæe]l[ld]\\b, grädda, koka?\\b, kog\\b, lisää, sekoita, paista, keitä, dodaj, doda[ćtwm], \\w{0,4}miesza, pokr[oó], gotuj, piecz,
  \\w{0,4}smaż, p[řr]id[aáe], \\w{0,4}m[íi]ch[áe], \\w{0,4}mieš, \\w{0,4}miješ, nakr[aá]j, peče, \\w{0,4}kever, hozzáad, \\w{0,4}süt[jö], főz, \\w{0,4}önt[jö], ad[aă]ug, amestec,
  ekle, karıştır, pişir, doğra, προσθέτ, ανακατ, ψήν, ρίχν, βάζ, добав, дода[йєтв], [а-я]{0,4}м[еі]ш[аи], нареж, нарез, наріж, [а-я]{0,4}жар, [а-я]{0,4}пека,
  masukkan, tambahkan, aduk, tumis, rebus, goreng, campur, thêm, trộn, nấu, xào, 混ぜ, 加え, 炒, 煮, 焼[きくい], 入れ, 切[りるっ成], 加入, 放入, 倒入, [搅攪]拌,
  넣, 볶, 끓, 섞, ใส่, ผัด, ต้ม, डाल, मिला, पका, מוסיפים, מערבבים, אופים, מבשלים, [أايتن]ضي?ف, خلط, اضافه`).source
  }|\\d ?(?:°|min|мин|хв|perc|dakika|λεπτ|menit|phút|分|분|นาที|मिनट|דקות|دق)`,
);

/** Talk to or among readers: questions, thanks, the first person and the dates of comments. */
const CHAT = /\?|\b(?:I|I['’](?:m|ve)|[Mm]y|says|Reply|[Tt]hanks?|[Ii]ch|[Mm]eine?|[Jj]['’]ai|20[0-3]\d)\b/;

export const isAction = (text: string): boolean => ACTION.test(text.toLowerCase());
export const isChat = (text: string): boolean => CHAT.test(text);
export const isOrder = (text: string): boolean => isAction(text) && !isChat(text);
