import { setOf } from '../../common/lists';

/** Methods of several words that standard libraries have. One of a single word is never taken on its name alone. */
const STANDARD_METHODS = setOf(`
  tostring valueof tojson hashcode gethashcode compareto getclass getname getvalue setvalue getkey getid getmessage
  gettype getbytes getstring getint getinstance isempty ispresent isblank notnull orelse orelsethrow oferror
  foreach flatmap findindex findfirst indexof lastindexof startswith endswith tolowercase touppercase tolower toupper
  charat replaceall padstart padend toarray tolist addall putall addrange removeall containskey containsvalue
  getordefault trygetvalue firstordefault orderby groupby keyset entryset hasownproperty hasnext
  addeventlistener removeeventlistener dispatchevent preventdefault stoppropagation queryselector queryselectorall
  getattribute setattribute removeattribute appendchild removechild settimeout cleartimeout gettime setheader
  readall readfile writefile readline writeline writestring writeheader servehttp marshaljson unmarshaljson
  withcontext withtimeout setdefault isinstance tovec toowned asref asstr asmut asbytes intoiter unwrapor maperr
  issome isnone isok iserr pushback emplaceback pushstr cstr tos toh toa toi tosym eachwithindex findby respondto
  tobe toequal assertequal assertequals asserttrue assertfalse`);

/** Whether the name alone is unlikely to belong to anything else. */
export function isDistinctive(name: string): boolean {
  const isCompound = /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]|[A-Z]{2}[a-z]{2}/.test(name);
  return isCompound && !STANDARD_METHODS.has(name.replace(/[_?!]/g, '').toLowerCase());
}
