import { any } from './label-words';

export const atWordStart = (words: string): RegExp => new RegExp(`(?<![a-zà-ÿа-я])(?:${any(words)})`);

/** Staples, of which nearly any dish has a few. All patterns here take lower-case text. */
export const STAPLE = atWordStart(`
  salt, pepper, sugar, flour, butter, eggs?\\b, milk, cream, cheese, onion, garlic, oil\\b, lemon, lime, vanil, tomat,
  potato, rice, chicken, beef, pork, fish, bread, pasta, sauce, juice, syrup, honey, honig, miel, chocola, cocoa, cinnamon, ginger,
  chill?i, yog, oats, banana, apple, orange, \\w*berr[iy], almond, \\w*nuts?\\b, beans, mint, wine, ice\\b, gin\\b, rum\\b,
  vodka, whisk[ey], bitters, coffee, tea\\b, salz, pfeffer, \\w*zucker, \\w*mehl, eier?\\b, milch, zwiebel, knoblauch,
  sahne, \\w*öl\\b, sel\\b, poivre, sucre, farin, beurre, œuf, oeuf, lait\\b, oignon, ail\\b, huile, crème, sale?\\b,
  pimi?enta, azúcar, harina, huevo, leche, ceboll?a, ajo, aceite, pepe, zucchero, burro, uov, latte, cipoll, aglio,
  olio, açúcar, ovos?\\b, leite, alho, azeite, manteiga, zout, peper, suiker, bloem, boter, melk, knoflook, \\w*olie,
  sukker, socker, \\w*mj[öø]l, mel\\b, sm[öø]r, [äæ]gg?, l[öø][kg], suola, sokeri, \\w*jauho, s[óůo][lľ], cuk[ioer],
  mąk, jaj, m[aá]sł?[lo], ml[eé]k, cebul, mouk, múk, vejc, só, liszt, tojás, tej, sare, zahăr, făin, brašn, tuz, şeker,
  yumurta, soğan, garam, gula, bawang, muối, đường, αλάτι, ζάχαρη, αλεύρι, αυγ, αβγ, ελαιόλαδο, πιπέρι, соль?, сіль,
  сахар, цукор, мук, яйц, молок, лук, масло, [塩盐鹽糖卵蛋油肉葱蔥米酒], ねぎ, 소금, 설탕, 마늘, 간장, เกลือ, น้ำตาล, กระเทียม, नमक,
  sool\\b, suhkur, jahu, sāls, milti, druska, miltai, šećer, sladkor, moka\\b, захар, брашно, борошн, tepung, telur, מלח,
  סוכר, קמח, ביצ, ملح, سكر, دقيق, بيض, نمک, آرد,
  sausage, bacon, ham\\b, turkey, lamb\\b, salmon, tuna, shrimp, prawn, tofu, cheddar, parmes, mozzarel, feta, mayon, mustard,
  ketchup, broth, stock\\b, yeast, noodle, lentil, chickpea, carrot, celery, spinach, mushroom, broccoli, cabbage, cucumber,
  avocado, mango, peach, pineapple, pumpkin, parsley, cilantro, coriander, basil, oregano, thyme, cumin, paprika, nutmeg,
  tequila, bourbon, brandy, cognac, vermouth, liqueur, campari, prosecco, tonic, espresso, kartoffel, \\w*käse, zitron, \\w*saft\\b,
  hefe, fromage, citro[ne], poulet, levure, queso, pollo, lim[oó]n, patat, arroz, pomodor, formaggio, lievito, queijo, frango,
  kaas, eieren, uien?\\b, grädde, fløde, fløte, mælk, kerma, maito, voita?\\b, kananmun, czosn, śmietan, česn, cesnak, smetan,
  \\w*hagyma, vaj\\b, ouă, lapte, ulei, ceap, süt\\b, tereyağ, zeytinyağ, sarımsak, γάλα, βούτυρο, κρεμμύδ, σκόρδ, перец, чеснок,
  сметан, картоф, цибул, олія, minyak, santan, cabai, trứng, tỏi, hành, nước mắm, [醤酱醬酢醋蒜姜薑], バター, 牛乳, 小麦粉, みりん,
  양파, 달걀, 계란, 참기름, 고추, น้ำปลา, น้ำมัน, ไข่, तेल, चीनी, प्याज, आटा, दूध, हल्दी, שמן, בצל, חלב, زيت, بصل, حليب, روغن, شکر`);

/** Things that go into cosmetics, cleaners and crafts, and hardly ever into food. */
export const INEDIBLE = atWordStart(`
  essential oil, beeswax, (?:soy|paraffin|emulsifying) wax, shea\\b, jojoba, argan, castor oil, tea tree, vitamin e\\b,
  witch hazel, epsom, borax, lye\\b, sodium hydroxide, soap, detergent, shampoo, bleach\\b, peroxide, rubbing alcohol,
  washing soda, fragrance, parfum, bentonite, clay\\b, glue, paint\\b, varnish, sandpaper, screws, plywood, yarn, wicks?\\b,
  shaving (?:cream|foam), potting, compost, fertili[sz]er, ätherisch, sheabutter, bienenwachs, \\w*seife, kleber, huiles? essentielle,
  karité, cire d, savon, aceites? esencial, jabón, pegamento, oli[oi] essenzial, sapone, óleos? essencia, sabão,
  etherische, zeep, эфирн, мыло, 精油`);

/** What is done with something that is not eaten. */
export const NOT_EATING = atWordStart(`
  your (?:\\w+ )?(?:skin|face|hair|scalp|lips|body|lashes|nails|feet|teeth|plants|dog|cat)\\b,
  (?:damp|wet|clean|cleansed) (?:skin|face|hair)\\b, scalp, exfoliat, moisturi[sz], patch test, bath ?(?:bomb|tub|water),
  (?:face|facial|hair|sheet) mask, (?:body|lip|sugar|face|foot) (?:scrub|balm|butter), lotion, play ?dough, slime\\b,
  ornaments, bird ?(?:seed|feeder), (?:purpose|glass|floor|drain|oven) cleaner, laundry, stains\\b, potpourri,
  (?:not|non).?edible, do not eat, gesicht, haare, visage, cheveux, rostro, cabello, viso\\b, capelli, rosto, cabelo,
  gezicht, волос, лицо`);

/** Words that only a cook has much use for. */
export const COOKING = atWordStart(`
  preheat, oven, bake\\b, simmer, fry, sauté, serve\\b, marinat, to taste, all (?:of )?(?:the )?ingredients, \\w*ofen,
  servier, enfourn, servir, horno, forno, serveer, server[ae]`);

const UNIT = any(`
  [kmdc]?[gl], gr, gram\\w*, oz, ounces?, lbs?, pounds?, cups?, tb?sps?, t\\w+spoons?, cloves?, cans?, [et]l, [mts]sk,
  [st]s, spsk, cuill\\S*, cuchar\\w*, cucchia\\w*, colher\\w*, tazas?, xícaras?, łyż\\S*, г, гр, мл, ст, γρ,
  (?:kilo|milli|deci|centi)?(?:lit(?:er|re|ro)|gram)\\w*, kilos?, tbs, tbl, pints?, quarts?, sticks?, pinch\\w*, dash\\w*, sprigs?, bunch\\w*, c\\.,
  prisen?, bund, zehen?, pck, dosen?, becher, pincées?, gousses?, sachets?, dientes?, pizca, spicchi\\w*, dentes?, [et]etlepels?, theelepels?,
  teen(?:tjes?)?, krm, rkl, dkg, [et]k, szklank\\S*, lžíc\\S*, lži[cč]\\S*, lyži[cč]\\S*, žlic\\S*, lingur\\S*, (?:su|çay|yemek|tatlı) (?:bardağı|kaşığı), adet,
  sd[mt], siung, butir, muỗng, thìa, кг, л, ч\\. ?л, шт, стакан\\S*, κ\\.[σγ], φλ\\S*, גרם, כוס\\S*, כפ\\S*, كوب, ملعقة, ملاعق, [غج]رام, گرم,
  कप, चम्मच, ग्राम, กรัม, ช้อน, ถ้วย`);

export const MEASURE = new RegExp(
  `[\\d¼-¾⅓-⅞] ?(?:${UNIT})(?![a-zà-ÿа-я])|[大小]さじ|\\d ?[克個个勺]|큰술|작은술`,
  'i',
);
