// Makers whose names are part of the names of their products.
// Written as `spellingOf` gives them: lower case, with no accents or hyphens.

// prettier-ignore
export const MAKERS: readonly string[] = [
  '1 a', '1 a pharma', 'aaa', 'abz', 'accord', 'acis', 'actavis', 'al', 'aliud', 'almus', 'alter',
  'amneal', 'apo', 'apotex', 'aristo', 'arrow', 'aurobindo', 'aurovitas', 'axcount', 'basics',
  'bayer', 'beta', 'betapharm', 'bgr', 'biogaran', 'bluefish', 'boots', 'cinfa', 'cipla', 'conseil',
  'cristers', 'cvs', 'dexcel', 'dura', 'eg', 'evolugen', 'genericon', 'generique', 'generiques',
  'gerda', 'glenmark', 'gmbh', 'gsk', 'hcs', 'healthcare', 'hennig', 'henning', 'heumann', 'hexal',
  'hikma', 'holsten', 'inc', 'isis', 'kabi', 'kern', 'krka', 'lab', 'labo', 'laboratories', 'labs',
  'lichtenstein', 'ltd', 'lupin', 'mepha', 'merck', 'micro labs', 'msd', 'mylan', 'neuraxpharm',
  'normon', 'novartis', 'pensa', 'pfizer', 'pharma', 'pharmaceuticals', 'puren', 'qualigen',
  'ranbaxy', 'ratio', 'ratiopharm', 'sandoz', 'sanofi', 'sante', 'stada', 'sun', 'tad', 'teva',
  'torrent', 'upsa', 'viatris', 'winthrop', 'wockhardt', 'zentiva', 'zydus',
];
