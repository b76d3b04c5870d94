import type { Route } from '../model/index.ts';

export type Way =
  | 'mouth'
  | 'skin'
  | 'patch'
  | 'eye'
  | 'ear'
  | 'nose'
  | 'inhaled'
  | 'injected'
  | 'rectum'
  | 'vagina';

/** The first row whose word is in a product's name or form decides, so "eye gel" is for the eye. */
export const WAYS: readonly { way: Way; routes: readonly Route[]; words: readonly string[] }[] = [
  {
    way: 'eye',
    routes: ['eye'],
    words: [
      'eye',
      'ophthalmic',
      'augentropfen',
      'augensalbe',
      'augengel',
      'collyre',
      'ophtalmique',
      'colirio',
      'oftálmico',
      'oftálmica',
    ],
  },
  {
    way: 'ear',
    routes: ['ear'],
    words: ['ear', 'otic', 'ohrentropfen', 'auriculaire', 'ótico', 'óticas'],
  },
  {
    way: 'nose',
    routes: ['nose'],
    words: ['nasal', 'nose', 'nasenspray', 'nasentropfen', 'nasale'],
  },
  {
    way: 'vagina',
    routes: ['vagina'],
    words: [
      'vaginal',
      'pessary',
      'pessaries',
      'vaginalcreme',
      'vaginaltabletten',
      'vaginale',
      'ovule',
      'óvulo',
      'óvulos',
    ],
  },
  {
    way: 'rectum',
    routes: ['rectum'],
    words: [
      'rectal',
      'suppository',
      'suppositories',
      'enema',
      'zäpfchen',
      'suppositoire',
      'rectale',
      'supositorio',
      'supositorios',
    ],
  },
  {
    way: 'inhaled',
    routes: ['inhaled'],
    words: [
      'inhaler',
      'inhalation',
      'inhalant',
      'hfa',
      'nebuliser',
      'nebulizer',
      'dosieraerosol',
      'inhalador',
      'inhalación',
    ],
  },
  {
    way: 'patch',
    routes: ['throughSkin'],
    words: ['patch', 'patches', 'transdermal', 'pflaster', 'transdermique', 'parche', 'parches'],
  },
  {
    way: 'injected',
    routes: ['underSkin', 'intoSkin', 'muscle', 'vein'],
    words: [
      'iv',
      'injection',
      'injectable',
      'injector',
      'infusion',
      'syringe',
      'injektionslösung',
      'fertigspritze',
      'perfusion',
      'inyectable',
      'inyección',
    ],
  },
  {
    way: 'mouth',
    routes: ['mouth', 'tongue', 'cheek'],
    words: [
      'po',
      'oral',
      'tablet',
      'tablets',
      'tab',
      'tabs',
      'capsule',
      'capsules',
      'cap',
      'caps',
      'softgel',
      'syrup',
      'tablette',
      'tabletten',
      'filmtabletten',
      'retardtabletten',
      'tbl',
      'kapseln',
      'hartkapseln',
      'saft',
      'comprimé',
      'comprimés',
      'cp',
      'cpr',
      'gélule',
      'gélules',
      'buvable',
      'sirop',
      'comprimido',
      'comprimidos',
      'tableta',
      'tabletas',
      'cápsula',
      'cápsulas',
      'jarabe',
    ],
  },
  {
    way: 'skin',
    routes: ['skin'],
    words: [
      'topical',
      'cream',
      'ointment',
      'gel',
      'emulgel',
      'lotion',
      'shampoo',
      'creme',
      'salbe',
      'schmerzgel',
      'crème',
      'pommade',
      'crema',
      'pomada',
      'ungüento',
      'zalf',
    ],
  },
];
