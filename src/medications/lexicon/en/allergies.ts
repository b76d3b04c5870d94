import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const allergies: Lexicon['allergies'] = {
  otherAllergens: [
    'adhesive', 'adhesives', 'alcohol', 'almond', 'animal', 'animals', 'apple', 'avocado', 'banana',
    'bee', 'bees', 'birch', 'cashew', 'cat', 'cats', 'chocolate', 'cow', 'crab', 'dairy', 'dander',
    'dog', 'dogs', 'dust', 'egg', 'eggs', 'environment', 'environmental', 'feathers', 'fish',
    'food', 'foods', 'fruit', 'gluten', 'grass', 'hay fever', 'hazelnut', 'horse', 'house',
    'insect', 'kiwi', 'lactose', 'latex', 'milk', 'mite', 'mites', 'mold', 'mould',
    'natural rubber', 'nickel', 'nut', 'nuts', 'peanut', 'peanuts', 'perfume', 'pet', 'pineapple',
    'plaster', 'plasters', 'pollen', 'pollens', 'protein', 'ragweed', 'seafood', 'seasonal',
    'sesame', 'shellfish', 'shrimp', 'soy', 'soya', 'sting', 'stings', 'strawberries', 'strawberry',
    'tape', 'tomato', 'tomatoes', 'tree', 'venom', 'walnut', 'wasp', 'wheat', 'wool',
  ],
  reactions: [
    'ache', 'aches', 'asthma', 'bleed', 'bleeding', 'breath', 'breathing', 'childhood', 'confusion',
    'constipation', 'cramps', 'diarrhea', 'diarrhoea', 'difficulty', 'dizziness', 'face', 'gi',
    'hallucinations', 'headache', 'lip', 'lips', 'mild', 'moderate', 'muscle', 'myalgia', 'pain',
    'severe', 'shock', 'shortness', 'skin', 'stomach', 'throat', 'tongue', 'upset', 'urticaria',
    'wheeze', 'wheezing',
  ],
  links: [
    'a', 'allergenic', 'an', 'antibacterial', 'derived', 'extract', 'extracts', 'from', 'hair',
    'mechanism of action', 'oil', 'structure', 'to', 'white', 'yolk',
  ],
  wideGroups: ['antibiotic', 'antibiotics', 'painkillers'],
  beforeRemedy: ['carries', 'carry', 'changed to', 'needed', 'now on', 'switched to', 'treated with'],
  beforeCompanion: ['on', 'taking'],
  turns: ['apart from', 'besides', 'but', 'except', 'except for', 'excluding', 'other than'],
};
