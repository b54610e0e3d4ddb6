// @ts-nocheck
// Generated from Mill.g4 by `npm run generate`.

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";


// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class MillParser extends antlr.Parser {
    public static readonly T__0 = 1;
    public static readonly T__1 = 2;
    public static readonly T__2 = 3;
    public static readonly T__3 = 4;
    public static readonly T__4 = 5;
    public static readonly T__5 = 6;
    public static readonly T__6 = 7;
    public static readonly T__7 = 8;
    public static readonly T__8 = 9;
    public static readonly T__9 = 10;
    public static readonly T__10 = 11;
    public static readonly T__11 = 12;
    public static readonly T__12 = 13;
    public static readonly T__13 = 14;
    public static readonly T__14 = 15;
    public static readonly T__15 = 16;
    public static readonly T__16 = 17;
    public static readonly T__17 = 18;
    public static readonly T__18 = 19;
    public static readonly T__19 = 20;
    public static readonly T__20 = 21;
    public static readonly T__21 = 22;
    public static readonly T__22 = 23;
    public static readonly T__23 = 24;
    public static readonly T__24 = 25;
    public static readonly T__25 = 26;
    public static readonly T__26 = 27;
    public static readonly T__27 = 28;
    public static readonly T__28 = 29;
    public static readonly T__29 = 30;
    public static readonly T__30 = 31;
    public static readonly T__31 = 32;
    public static readonly T__32 = 33;
    public static readonly T__33 = 34;
    public static readonly T__34 = 35;
    public static readonly T__35 = 36;
    public static readonly T__36 = 37;
    public static readonly T__37 = 38;
    public static readonly T__38 = 39;
    public static readonly T__39 = 40;
    public static readonly T__40 = 41;
    public static readonly T__41 = 42;
    public static readonly T__42 = 43;
    public static readonly T__43 = 44;
    public static readonly T__44 = 45;
    public static readonly T__45 = 46;
    public static readonly T__46 = 47;
    public static readonly T__47 = 48;
    public static readonly T__48 = 49;
    public static readonly T__49 = 50;
    public static readonly T__50 = 51;
    public static readonly T__51 = 52;
    public static readonly T__52 = 53;
    public static readonly T__53 = 54;
    public static readonly T__54 = 55;
    public static readonly T__55 = 56;
    public static readonly T__56 = 57;
    public static readonly T__57 = 58;
    public static readonly T__58 = 59;
    public static readonly T__59 = 60;
    public static readonly T__60 = 61;
    public static readonly T__61 = 62;
    public static readonly T__62 = 63;
    public static readonly T__63 = 64;
    public static readonly T__64 = 65;
    public static readonly T__65 = 66;
    public static readonly T__66 = 67;
    public static readonly T__67 = 68;
    public static readonly T__68 = 69;
    public static readonly T__69 = 70;
    public static readonly T__70 = 71;
    public static readonly T__71 = 72;
    public static readonly T__72 = 73;
    public static readonly T__73 = 74;
    public static readonly T__74 = 75;
    public static readonly T__75 = 76;
    public static readonly T__76 = 77;
    public static readonly NAME = 78;
    public static readonly NUMBER = 79;
    public static readonly STRING = 80;
    public static readonly COMMENT = 81;
    public static readonly NEWLINE = 82;
    public static readonly SPACE = 83;
    public static readonly RULE_file = 0;
    public static readonly RULE_formula = 1;
    public static readonly RULE_declaration = 2;
    public static readonly RULE_service = 3;
    public static readonly RULE_roleList = 4;
    public static readonly RULE_signUp = 5;
    public static readonly RULE_moduleList = 6;
    public static readonly RULE_importFile = 7;
    public static readonly RULE_boundedContext = 8;
    public static readonly RULE_group = 9;
    public static readonly RULE_pure = 10;
    public static readonly RULE_parameter = 11;
    public static readonly RULE_example = 12;
    public static readonly RULE_entity = 13;
    public static readonly RULE_member = 14;
    public static readonly RULE_spread = 15;
    public static readonly RULE_setting = 16;
    public static readonly RULE_key = 17;
    public static readonly RULE_invariant = 18;
    public static readonly RULE_overlap = 19;
    public static readonly RULE_unless = 20;
    public static readonly RULE_allow = 21;
    public static readonly RULE_grantee = 22;
    public static readonly RULE_event = 23;
    public static readonly RULE_field = 24;
    public static readonly RULE_fieldType = 25;
    public static readonly RULE_workflow = 26;
    public static readonly RULE_transition = 27;
    public static readonly RULE_sequence = 28;
    public static readonly RULE_choice = 29;
    public static readonly RULE_bar = 30;
    public static readonly RULE_modifier = 31;
    public static readonly RULE_expression = 32;
    public static readonly RULE_disjunction = 33;
    public static readonly RULE_conjunction = 34;
    public static readonly RULE_negation = 35;
    public static readonly RULE_comparison = 36;
    public static readonly RULE_sum = 37;
    public static readonly RULE_product = 38;
    public static readonly RULE_unary = 39;
    public static readonly RULE_atom = 40;
    public static readonly RULE_items = 41;
    public static readonly RULE_open = 42;
    public static readonly RULE_gap = 43;
    public static readonly RULE_names = 44;
    public static readonly RULE_value = 45;
    public static readonly RULE_literal = 46;
    public static readonly RULE_name = 47;

    public static readonly literalNames = [
        null, "'service'", "'roles'", "'sign'", "'up'", "'as'", "'use'", "'import'", "'context'", "'}'",
        "'fields'", "'function'", "'('", "','", "')'", "':'", "'='", "'example'", "'was'", "'...'",
        "'table'", "'route'", "'primary'", "'unique'", "'index'", "'rule'", "'no'", "'overlap'", "'per'",
        "'unless'", "'allow'", "'own'", "'event'", "'on'", "'['", "']'", "'?'", "'computed'", "'workflow'",
        "'->'", "'by'", "'when'", "'sequence'", "'|'", "'min'", "'max'", "'pattern'", "'column'", "'via'",
        "'references'", "'delete'", "'many'", "'to'", "'move'", "'{'", "'if'", "'then'", "'else'", "'or'",
        "'||'", "'and'", "'&&'", "'not'", "'!'", "'=='", "'!='", "'<'", "'<='", "'>'", "'>='", "'in'",
        "'+'", "'-'", "'*'", "'/'", "'%'", "'.'", "';'", null, null, null, null, "'\\n'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, null, null, null, null, null, "NAME",
        "NUMBER", "STRING", "COMMENT", "NEWLINE", "SPACE"
    ];
    public static readonly ruleNames = [
        "file", "formula", "declaration", "service", "roleList", "signUp", "moduleList", "importFile",
        "boundedContext", "group", "pure", "parameter", "example", "entity", "member", "spread", "setting",
        "key", "invariant", "overlap", "unless", "allow", "grantee", "event", "field", "fieldType",
        "workflow", "transition", "sequence", "choice", "bar", "modifier", "expression", "disjunction",
        "conjunction", "negation", "comparison", "sum", "product", "unary", "atom", "items", "open",
        "gap", "names", "value", "literal", "name",
    ];

    public get grammarFileName(): string { return "Mill.g4"; }
    public get literalNames(): (string | null)[] { return MillParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return MillParser.symbolicNames; }
    public get ruleNames(): string[] { return MillParser.ruleNames; }
    public get serializedATN(): number[] { return MillParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, MillParser._ATN, MillParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public file(): FileContext {
        let localContext = new FileContext(this.context, this.state);
        this.enterRule(localContext, 0, MillParser.RULE_file);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 97;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 13 || _la === 77 || _la === 82) {
                {
                this.state = 96;
                this.gap();
                }
            }

            this.state = 111;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 99;
                this.declaration();
                this.state = 105;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 100;
                        this.gap();
                        this.state = 101;
                        this.declaration();
                        }
                        }
                    }
                    this.state = 107;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
                }
                this.state = 109;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 108;
                    this.gap();
                    }
                }

                }
            }

            this.state = 113;
            this.match(MillParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public formula(): FormulaContext {
        let localContext = new FormulaContext(this.context, this.state);
        this.enterRule(localContext, 2, MillParser.RULE_formula);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 118;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 115;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 120;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 121;
            this.expression();
            this.state = 125;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 122;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 127;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 128;
            this.match(MillParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declaration(): DeclarationContext {
        let localContext = new DeclarationContext(this.context, this.state);
        this.enterRule(localContext, 4, MillParser.RULE_declaration);
        try {
            this.state = 139;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 130;
                this.service();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 131;
                this.roleList();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 132;
                this.signUp();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 133;
                this.moduleList();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 134;
                this.importFile();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 135;
                this.boundedContext();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 136;
                this.group();
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 137;
                this.pure();
                }
                break;
            case 9:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 138;
                this.entity();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public service(): ServiceContext {
        let localContext = new ServiceContext(this.context, this.state);
        this.enterRule(localContext, 6, MillParser.RULE_service);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 141;
            this.match(MillParser.T__0);
            this.state = 142;
            this.value();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public roleList(): RoleListContext {
        let localContext = new RoleListContext(this.context, this.state);
        this.enterRule(localContext, 8, MillParser.RULE_roleList);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 144;
            this.match(MillParser.T__1);
            this.state = 145;
            this.names();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public signUp(): SignUpContext {
        let localContext = new SignUpContext(this.context, this.state);
        this.enterRule(localContext, 10, MillParser.RULE_signUp);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 147;
            this.match(MillParser.T__2);
            this.state = 148;
            this.match(MillParser.T__3);
            this.state = 149;
            this.match(MillParser.T__4);
            this.state = 150;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public moduleList(): ModuleListContext {
        let localContext = new ModuleListContext(this.context, this.state);
        this.enterRule(localContext, 12, MillParser.RULE_moduleList);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 152;
            this.match(MillParser.T__5);
            this.state = 153;
            this.names();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public importFile(): ImportFileContext {
        let localContext = new ImportFileContext(this.context, this.state);
        this.enterRule(localContext, 14, MillParser.RULE_importFile);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 155;
            this.match(MillParser.T__6);
            this.state = 156;
            this.match(MillParser.STRING);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public boundedContext(): BoundedContextContext {
        let localContext = new BoundedContextContext(this.context, this.state);
        this.enterRule(localContext, 16, MillParser.RULE_boundedContext);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 158;
            this.match(MillParser.T__7);
            this.state = 159;
            this.name();
            this.state = 160;
            this.open();
            this.state = 173;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 161;
                this.entity();
                this.state = 167;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 162;
                        this.gap();
                        this.state = 163;
                        this.entity();
                        }
                        }
                    }
                    this.state = 169;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
                }
                this.state = 171;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 170;
                    this.gap();
                    }
                }

                }
            }

            this.state = 175;
            this.match(MillParser.T__8);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public group(): GroupContext {
        let localContext = new GroupContext(this.context, this.state);
        this.enterRule(localContext, 18, MillParser.RULE_group);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 177;
            this.match(MillParser.T__9);
            this.state = 178;
            this.name();
            this.state = 179;
            this.open();
            this.state = 192;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 180;
                this.field();
                this.state = 186;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 10, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 181;
                        this.gap();
                        this.state = 182;
                        this.field();
                        }
                        }
                    }
                    this.state = 188;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 10, this.context);
                }
                this.state = 190;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 189;
                    this.gap();
                    }
                }

                }
            }

            this.state = 194;
            this.match(MillParser.T__8);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pure(): PureContext {
        let localContext = new PureContext(this.context, this.state);
        this.enterRule(localContext, 20, MillParser.RULE_pure);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 196;
            this.match(MillParser.T__10);
            this.state = 197;
            this.name();
            this.state = 198;
            this.match(MillParser.T__11);
            this.state = 207;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 199;
                this.parameter();
                this.state = 204;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 13) {
                    {
                    {
                    this.state = 200;
                    this.match(MillParser.T__12);
                    this.state = 201;
                    this.parameter();
                    }
                    }
                    this.state = 206;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 209;
            this.match(MillParser.T__13);
            this.state = 210;
            this.match(MillParser.T__14);
            this.state = 211;
            this.name();
            this.state = 212;
            this.match(MillParser.T__15);
            this.state = 216;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 213;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 218;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 219;
            this.expression();
            this.state = 225;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 16, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 220;
                    this.gap();
                    this.state = 221;
                    this.example();
                    }
                    }
                }
                this.state = 227;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 16, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameter(): ParameterContext {
        let localContext = new ParameterContext(this.context, this.state);
        this.enterRule(localContext, 22, MillParser.RULE_parameter);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 228;
            this.name();
            this.state = 229;
            this.match(MillParser.T__14);
            this.state = 230;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public example(): ExampleContext {
        let localContext = new ExampleContext(this.context, this.state);
        this.enterRule(localContext, 24, MillParser.RULE_example);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 232;
            this.match(MillParser.T__16);
            this.state = 233;
            this.match(MillParser.T__11);
            this.state = 242;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1797) !== 0)) {
                {
                this.state = 234;
                this.literal();
                this.state = 239;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 13) {
                    {
                    {
                    this.state = 235;
                    this.match(MillParser.T__12);
                    this.state = 236;
                    this.literal();
                    }
                    }
                    this.state = 241;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 244;
            this.match(MillParser.T__13);
            this.state = 245;
            this.match(MillParser.T__15);
            this.state = 246;
            this.literal();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public entity(): EntityContext {
        let localContext = new EntityContext(this.context, this.state);
        this.enterRule(localContext, 26, MillParser.RULE_entity);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 248;
            this.name();
            this.state = 251;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 18) {
                {
                this.state = 249;
                this.match(MillParser.T__17);
                this.state = 250;
                this.name();
                }
            }

            this.state = 253;
            this.open();
            this.state = 266;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294839806) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 254;
                this.member();
                this.state = 260;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 20, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 255;
                        this.gap();
                        this.state = 256;
                        this.member();
                        }
                        }
                    }
                    this.state = 262;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 20, this.context);
                }
                this.state = 264;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 263;
                    this.gap();
                    }
                }

                }
            }

            this.state = 268;
            this.match(MillParser.T__8);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public member(): MemberContext {
        let localContext = new MemberContext(this.context, this.state);
        this.enterRule(localContext, 28, MillParser.RULE_member);
        try {
            this.state = 278;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 23, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 270;
                this.field();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 271;
                this.spread();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 272;
                this.setting();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 273;
                this.key();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 274;
                this.invariant();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 275;
                this.overlap();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 276;
                this.allow();
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 277;
                this.event();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public spread(): SpreadContext {
        let localContext = new SpreadContext(this.context, this.state);
        this.enterRule(localContext, 30, MillParser.RULE_spread);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 280;
            this.match(MillParser.T__18);
            this.state = 281;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public setting(): SettingContext {
        let localContext = new SettingContext(this.context, this.state);
        this.enterRule(localContext, 32, MillParser.RULE_setting);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 283;
            _la = this.tokenStream.LA(1);
            if(!(_la === 20 || _la === 21)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 284;
            this.match(MillParser.STRING);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public key(): KeyContext {
        let localContext = new KeyContext(this.context, this.state);
        this.enterRule(localContext, 34, MillParser.RULE_key);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 286;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 29360128) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 287;
            this.match(MillParser.T__11);
            this.state = 288;
            this.names();
            this.state = 289;
            this.match(MillParser.T__13);
            this.state = 291;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 29) {
                {
                this.state = 290;
                this.unless();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public invariant(): InvariantContext {
        let localContext = new InvariantContext(this.context, this.state);
        this.enterRule(localContext, 36, MillParser.RULE_invariant);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 293;
            this.match(MillParser.T__24);
            this.state = 294;
            this.match(MillParser.STRING);
            this.state = 295;
            this.match(MillParser.T__14);
            this.state = 299;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 296;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 301;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 302;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public overlap(): OverlapContext {
        let localContext = new OverlapContext(this.context, this.state);
        this.enterRule(localContext, 38, MillParser.RULE_overlap);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 304;
            this.match(MillParser.T__25);
            this.state = 305;
            this.match(MillParser.T__26);
            this.state = 306;
            this.match(MillParser.T__11);
            this.state = 307;
            this.name();
            this.state = 308;
            this.match(MillParser.T__12);
            this.state = 309;
            this.name();
            this.state = 310;
            this.match(MillParser.T__13);
            this.state = 313;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 28) {
                {
                this.state = 311;
                this.match(MillParser.T__27);
                this.state = 312;
                this.names();
                }
            }

            this.state = 316;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 29) {
                {
                this.state = 315;
                this.unless();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unless(): UnlessContext {
        let localContext = new UnlessContext(this.context, this.state);
        this.enterRule(localContext, 40, MillParser.RULE_unless);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 318;
            this.match(MillParser.T__28);
            this.state = 319;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public allow(): AllowContext {
        let localContext = new AllowContext(this.context, this.state);
        this.enterRule(localContext, 42, MillParser.RULE_allow);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 321;
            this.match(MillParser.T__29);
            this.state = 322;
            this.names();
            this.state = 323;
            this.match(MillParser.T__14);
            this.state = 324;
            this.grantee();
            this.state = 329;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 28, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 325;
                    this.match(MillParser.T__12);
                    this.state = 326;
                    this.grantee();
                    }
                    }
                }
                this.state = 331;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 28, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public grantee(): GranteeContext {
        let localContext = new GranteeContext(this.context, this.state);
        this.enterRule(localContext, 44, MillParser.RULE_grantee);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 332;
            this.name();
            this.state = 334;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 31) {
                {
                this.state = 333;
                this.match(MillParser.T__30);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public event(): EventContext {
        let localContext = new EventContext(this.context, this.state);
        this.enterRule(localContext, 46, MillParser.RULE_event);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 336;
            this.match(MillParser.T__31);
            this.state = 337;
            this.name();
            this.state = 338;
            this.match(MillParser.T__32);
            this.state = 339;
            this.value();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public field(): FieldContext {
        let localContext = new FieldContext(this.context, this.state);
        this.enterRule(localContext, 48, MillParser.RULE_field);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 341;
            this.name();
            this.state = 342;
            this.match(MillParser.T__14);
            this.state = 343;
            this.fieldType();
            this.state = 346;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 34) {
                {
                this.state = 344;
                this.match(MillParser.T__33);
                this.state = 345;
                this.match(MillParser.T__34);
                }
            }

            this.state = 349;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 36) {
                {
                this.state = 348;
                this.match(MillParser.T__35);
                }
            }

            this.state = 354;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 32, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 351;
                    this.modifier();
                    }
                    }
                }
                this.state = 356;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 32, this.context);
            }
            this.state = 365;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 37) {
                {
                this.state = 357;
                this.match(MillParser.T__36);
                this.state = 361;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 358;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 363;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 364;
                this.expression();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fieldType(): FieldTypeContext {
        let localContext = new FieldTypeContext(this.context, this.state);
        this.enterRule(localContext, 50, MillParser.RULE_fieldType);
        let _la: number;
        try {
            this.state = 380;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 37, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 367;
                this.workflow();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 368;
                this.sequence();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 369;
                this.choice();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 370;
                this.name();
                this.state = 378;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 12) {
                    {
                    this.state = 371;
                    this.match(MillParser.T__11);
                    this.state = 372;
                    this.match(MillParser.NUMBER);
                    this.state = 375;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 13) {
                        {
                        this.state = 373;
                        this.match(MillParser.T__12);
                        this.state = 374;
                        this.match(MillParser.NUMBER);
                        }
                    }

                    this.state = 377;
                    this.match(MillParser.T__13);
                    }
                }

                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public workflow(): WorkflowContext {
        let localContext = new WorkflowContext(this.context, this.state);
        this.enterRule(localContext, 52, MillParser.RULE_workflow);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 382;
            this.match(MillParser.T__37);
            this.state = 383;
            this.open();
            this.state = 396;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1281) !== 0)) {
                {
                this.state = 384;
                this.transition();
                this.state = 390;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 38, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 385;
                        this.gap();
                        this.state = 386;
                        this.transition();
                        }
                        }
                    }
                    this.state = 392;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 38, this.context);
                }
                this.state = 394;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 393;
                    this.gap();
                    }
                }

                }
            }

            this.state = 398;
            this.match(MillParser.T__8);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public transition(): TransitionContext {
        let localContext = new TransitionContext(this.context, this.state);
        this.enterRule(localContext, 54, MillParser.RULE_transition);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 400;
            this.value();
            this.state = 405;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13) {
                {
                {
                this.state = 401;
                this.match(MillParser.T__12);
                this.state = 402;
                this.value();
                }
                }
                this.state = 407;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 408;
            this.match(MillParser.T__38);
            this.state = 409;
            this.value();
            this.state = 412;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 40) {
                {
                this.state = 410;
                this.match(MillParser.T__39);
                this.state = 411;
                this.names();
                }
            }

            this.state = 416;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 41) {
                {
                this.state = 414;
                this.match(MillParser.T__40);
                this.state = 415;
                this.expression();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sequence(): SequenceContext {
        let localContext = new SequenceContext(this.context, this.state);
        this.enterRule(localContext, 56, MillParser.RULE_sequence);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 418;
            this.match(MillParser.T__41);
            this.state = 419;
            this.match(MillParser.STRING);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public choice(): ChoiceContext {
        let localContext = new ChoiceContext(this.context, this.state);
        this.enterRule(localContext, 58, MillParser.RULE_choice);
        let _la: number;
        try {
            let alternative: number;
            this.state = 442;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 46, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 421;
                this.value();
                this.state = 425;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 422;
                        this.bar();
                        this.state = 423;
                        this.value();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 427;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 44, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 429;
                this.match(MillParser.T__11);
                this.state = 430;
                this.value();
                this.state = 436;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 43 || _la === 82) {
                    {
                    {
                    this.state = 431;
                    this.bar();
                    this.state = 432;
                    this.value();
                    }
                    }
                    this.state = 438;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 439;
                this.match(MillParser.T__13);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 441;
                this.match(MillParser.STRING);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public bar(): BarContext {
        let localContext = new BarContext(this.context, this.state);
        this.enterRule(localContext, 60, MillParser.RULE_bar);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 447;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 444;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 449;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 450;
            this.match(MillParser.T__42);
            this.state = 454;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 451;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 456;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public modifier(): ModifierContext {
        let localContext = new ModifierContext(this.context, this.state);
        this.enterRule(localContext, 62, MillParser.RULE_modifier);
        let _la: number;
        try {
            this.state = 493;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 52, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 457;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 17)) & ~0x1F) === 0 && ((1 << (_la - 17)) & 402653185) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 458;
                this.literal();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 459;
                _la = this.tokenStream.LA(1);
                if(!(_la === 46 || _la === 47)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 460;
                this.match(MillParser.STRING);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 461;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 18)) & ~0x1F) === 0 && ((1 << (_la - 18)) & 3221225473) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 462;
                this.name();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 463;
                this.match(MillParser.T__32);
                this.state = 464;
                this.match(MillParser.T__49);
                this.state = 465;
                this.name();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 466;
                this.match(MillParser.T__50);
                this.state = 467;
                this.match(MillParser.T__51);
                this.state = 468;
                this.match(MillParser.T__50);
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 469;
                this.match(MillParser.T__52);
                this.state = 470;
                this.value();
                this.state = 471;
                this.match(MillParser.T__38);
                this.state = 472;
                this.value();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 474;
                this.match(MillParser.T__15);
                this.state = 490;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case MillParser.T__0:
                case MillParser.T__1:
                case MillParser.T__2:
                case MillParser.T__3:
                case MillParser.T__4:
                case MillParser.T__5:
                case MillParser.T__6:
                case MillParser.T__7:
                case MillParser.T__9:
                case MillParser.T__10:
                case MillParser.T__16:
                case MillParser.T__17:
                case MillParser.T__19:
                case MillParser.T__20:
                case MillParser.T__21:
                case MillParser.T__22:
                case MillParser.T__23:
                case MillParser.T__24:
                case MillParser.T__25:
                case MillParser.T__26:
                case MillParser.T__27:
                case MillParser.T__28:
                case MillParser.T__29:
                case MillParser.T__30:
                case MillParser.T__31:
                case MillParser.T__32:
                case MillParser.T__36:
                case MillParser.T__37:
                case MillParser.T__39:
                case MillParser.T__40:
                case MillParser.T__41:
                case MillParser.T__43:
                case MillParser.T__44:
                case MillParser.T__45:
                case MillParser.T__46:
                case MillParser.T__47:
                case MillParser.T__48:
                case MillParser.T__49:
                case MillParser.T__50:
                case MillParser.T__51:
                case MillParser.T__52:
                case MillParser.T__54:
                case MillParser.T__55:
                case MillParser.T__56:
                case MillParser.T__57:
                case MillParser.T__59:
                case MillParser.T__61:
                case MillParser.T__69:
                case MillParser.T__71:
                case MillParser.NAME:
                case MillParser.NUMBER:
                case MillParser.STRING:
                    {
                    this.state = 475;
                    this.literal();
                    }
                    break;
                case MillParser.T__33:
                    {
                    this.state = 476;
                    this.match(MillParser.T__33);
                    this.state = 485;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1797) !== 0)) {
                        {
                        this.state = 477;
                        this.literal();
                        this.state = 482;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        while (_la === 13) {
                            {
                            {
                            this.state = 478;
                            this.match(MillParser.T__12);
                            this.state = 479;
                            this.literal();
                            }
                            }
                            this.state = 484;
                            this.errorHandler.sync(this);
                            _la = this.tokenStream.LA(1);
                        }
                        }
                    }

                    this.state = 487;
                    this.match(MillParser.T__34);
                    }
                    break;
                case MillParser.T__53:
                    {
                    this.state = 488;
                    this.match(MillParser.T__53);
                    this.state = 489;
                    this.match(MillParser.T__8);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 492;
                this.name();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expression(): ExpressionContext {
        let localContext = new ExpressionContext(this.context, this.state);
        this.enterRule(localContext, 64, MillParser.RULE_expression);
        let _la: number;
        try {
            this.state = 515;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 55, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 495;
                this.match(MillParser.T__54);
                this.state = 496;
                this.expression();
                this.state = 500;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 497;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 502;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 503;
                this.match(MillParser.T__55);
                this.state = 504;
                this.expression();
                this.state = 508;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 505;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 510;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 511;
                this.match(MillParser.T__56);
                this.state = 512;
                this.expression();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 514;
                this.disjunction();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public disjunction(): DisjunctionContext {
        let localContext = new DisjunctionContext(this.context, this.state);
        this.enterRule(localContext, 66, MillParser.RULE_disjunction);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 517;
            this.conjunction();
            this.state = 534;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 58, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 521;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 518;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 523;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 524;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 58 || _la === 59)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    this.state = 528;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 525;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 530;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 531;
                    this.conjunction();
                    }
                    }
                }
                this.state = 536;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 58, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public conjunction(): ConjunctionContext {
        let localContext = new ConjunctionContext(this.context, this.state);
        this.enterRule(localContext, 68, MillParser.RULE_conjunction);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 537;
            this.negation();
            this.state = 554;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 61, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 541;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 538;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 543;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 544;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 60 || _la === 61)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    this.state = 548;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 545;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 550;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 551;
                    this.negation();
                    }
                    }
                }
                this.state = 556;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 61, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public negation(): NegationContext {
        let localContext = new NegationContext(this.context, this.state);
        this.enterRule(localContext, 70, MillParser.RULE_negation);
        let _la: number;
        try {
            this.state = 560;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 62, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 557;
                _la = this.tokenStream.LA(1);
                if(!(_la === 62 || _la === 63)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 558;
                this.negation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 559;
                this.comparison();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public comparison(): ComparisonContext {
        let localContext = new ComparisonContext(this.context, this.state);
        this.enterRule(localContext, 72, MillParser.RULE_comparison);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 562;
            this.sum();
            this.state = 574;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__63:
            case MillParser.T__64:
            case MillParser.T__65:
            case MillParser.T__66:
            case MillParser.T__67:
            case MillParser.T__68:
                {
                this.state = 563;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & 63) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 564;
                this.sum();
                }
                break;
            case MillParser.T__61:
            case MillParser.T__69:
                {
                this.state = 566;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 62) {
                    {
                    this.state = 565;
                    this.match(MillParser.T__61);
                    }
                }

                this.state = 568;
                this.match(MillParser.T__69);
                this.state = 569;
                this.match(MillParser.T__33);
                this.state = 571;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294319614) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 3619682147) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 5893) !== 0)) {
                    {
                    this.state = 570;
                    this.items();
                    }
                }

                this.state = 573;
                this.match(MillParser.T__34);
                }
                break;
            case MillParser.EOF:
            case MillParser.T__8:
            case MillParser.T__12:
            case MillParser.T__13:
            case MillParser.T__34:
            case MillParser.T__55:
            case MillParser.T__56:
            case MillParser.T__57:
            case MillParser.T__58:
            case MillParser.T__59:
            case MillParser.T__60:
            case MillParser.T__76:
            case MillParser.NEWLINE:
                break;
            default:
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sum(): SumContext {
        let localContext = new SumContext(this.context, this.state);
        this.enterRule(localContext, 74, MillParser.RULE_sum);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 576;
            this.product();
            this.state = 587;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 71 || _la === 72) {
                {
                {
                this.state = 577;
                _la = this.tokenStream.LA(1);
                if(!(_la === 71 || _la === 72)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 581;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 578;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 583;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 584;
                this.product();
                }
                }
                this.state = 589;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public product(): ProductContext {
        let localContext = new ProductContext(this.context, this.state);
        this.enterRule(localContext, 76, MillParser.RULE_product);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 590;
            this.unary();
            this.state = 601;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & 7) !== 0)) {
                {
                {
                this.state = 591;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 595;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 592;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 597;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 598;
                this.unary();
                }
                }
                this.state = 603;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unary(): UnaryContext {
        let localContext = new UnaryContext(this.context, this.state);
        this.enterRule(localContext, 78, MillParser.RULE_unary);
        try {
            this.state = 607;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__71:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 604;
                this.match(MillParser.T__71);
                this.state = 605;
                this.unary();
                }
                break;
            case MillParser.T__0:
            case MillParser.T__1:
            case MillParser.T__2:
            case MillParser.T__3:
            case MillParser.T__4:
            case MillParser.T__5:
            case MillParser.T__6:
            case MillParser.T__7:
            case MillParser.T__9:
            case MillParser.T__10:
            case MillParser.T__11:
            case MillParser.T__16:
            case MillParser.T__17:
            case MillParser.T__19:
            case MillParser.T__20:
            case MillParser.T__21:
            case MillParser.T__22:
            case MillParser.T__23:
            case MillParser.T__24:
            case MillParser.T__25:
            case MillParser.T__26:
            case MillParser.T__27:
            case MillParser.T__28:
            case MillParser.T__29:
            case MillParser.T__30:
            case MillParser.T__31:
            case MillParser.T__32:
            case MillParser.T__36:
            case MillParser.T__37:
            case MillParser.T__39:
            case MillParser.T__40:
            case MillParser.T__41:
            case MillParser.T__43:
            case MillParser.T__44:
            case MillParser.T__45:
            case MillParser.T__46:
            case MillParser.T__47:
            case MillParser.T__48:
            case MillParser.T__49:
            case MillParser.T__50:
            case MillParser.T__51:
            case MillParser.T__52:
            case MillParser.T__54:
            case MillParser.T__55:
            case MillParser.T__56:
            case MillParser.T__57:
            case MillParser.T__59:
            case MillParser.T__61:
            case MillParser.T__69:
            case MillParser.NAME:
            case MillParser.NUMBER:
            case MillParser.STRING:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 606;
                this.atom();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public atom(): AtomContext {
        let localContext = new AtomContext(this.context, this.state);
        this.enterRule(localContext, 80, MillParser.RULE_atom);
        let _la: number;
        try {
            this.state = 642;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 75, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 609;
                this.match(MillParser.NUMBER);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 610;
                this.match(MillParser.STRING);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 611;
                this.name();
                this.state = 612;
                this.match(MillParser.T__11);
                this.state = 614;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294319614) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 3619682147) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 5893) !== 0)) {
                    {
                    this.state = 613;
                    this.items();
                    }
                }

                this.state = 616;
                this.match(MillParser.T__13);
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 618;
                this.name();
                this.state = 623;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 76) {
                    {
                    {
                    this.state = 619;
                    this.match(MillParser.T__75);
                    this.state = 620;
                    this.name();
                    }
                    }
                    this.state = 625;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 626;
                this.match(MillParser.T__11);
                this.state = 630;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 627;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 632;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 633;
                this.expression();
                this.state = 637;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 634;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 639;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 640;
                this.match(MillParser.T__13);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public items(): ItemsContext {
        let localContext = new ItemsContext(this.context, this.state);
        this.enterRule(localContext, 82, MillParser.RULE_items);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 647;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 644;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 649;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 650;
            this.expression();
            this.state = 661;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13) {
                {
                {
                this.state = 651;
                this.match(MillParser.T__12);
                this.state = 655;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 652;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 657;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 658;
                this.expression();
                }
                }
                this.state = 663;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 667;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 664;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 669;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public open(): OpenContext {
        let localContext = new OpenContext(this.context, this.state);
        this.enterRule(localContext, 84, MillParser.RULE_open);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 673;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 670;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 675;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 676;
            this.match(MillParser.T__53);
            this.state = 678;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 13 || _la === 77 || _la === 82) {
                {
                this.state = 677;
                this.gap();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public gap(): GapContext {
        let localContext = new GapContext(this.context, this.state);
        this.enterRule(localContext, 86, MillParser.RULE_gap);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 681;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 680;
                _la = this.tokenStream.LA(1);
                if(!(_la === 13 || _la === 77 || _la === 82)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                }
                this.state = 683;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 13 || _la === 77 || _la === 82);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public names(): NamesContext {
        let localContext = new NamesContext(this.context, this.state);
        this.enterRule(localContext, 88, MillParser.RULE_names);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 685;
            this.name();
            this.state = 690;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 83, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 686;
                    this.match(MillParser.T__12);
                    this.state = 687;
                    this.name();
                    }
                    }
                }
                this.state = 692;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 83, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public value(): ValueContext {
        let localContext = new ValueContext(this.context, this.state);
        this.enterRule(localContext, 90, MillParser.RULE_value);
        try {
            this.state = 695;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__0:
            case MillParser.T__1:
            case MillParser.T__2:
            case MillParser.T__3:
            case MillParser.T__4:
            case MillParser.T__5:
            case MillParser.T__6:
            case MillParser.T__7:
            case MillParser.T__9:
            case MillParser.T__10:
            case MillParser.T__16:
            case MillParser.T__17:
            case MillParser.T__19:
            case MillParser.T__20:
            case MillParser.T__21:
            case MillParser.T__22:
            case MillParser.T__23:
            case MillParser.T__24:
            case MillParser.T__25:
            case MillParser.T__26:
            case MillParser.T__27:
            case MillParser.T__28:
            case MillParser.T__29:
            case MillParser.T__30:
            case MillParser.T__31:
            case MillParser.T__32:
            case MillParser.T__36:
            case MillParser.T__37:
            case MillParser.T__39:
            case MillParser.T__40:
            case MillParser.T__41:
            case MillParser.T__43:
            case MillParser.T__44:
            case MillParser.T__45:
            case MillParser.T__46:
            case MillParser.T__47:
            case MillParser.T__48:
            case MillParser.T__49:
            case MillParser.T__50:
            case MillParser.T__51:
            case MillParser.T__52:
            case MillParser.T__54:
            case MillParser.T__55:
            case MillParser.T__56:
            case MillParser.T__57:
            case MillParser.T__59:
            case MillParser.T__61:
            case MillParser.T__69:
            case MillParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 693;
                this.name();
                }
                break;
            case MillParser.STRING:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 694;
                this.match(MillParser.STRING);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public literal(): LiteralContext {
        let localContext = new LiteralContext(this.context, this.state);
        this.enterRule(localContext, 92, MillParser.RULE_literal);
        let _la: number;
        try {
            this.state = 702;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__71:
            case MillParser.NUMBER:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 698;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 72) {
                    {
                    this.state = 697;
                    this.match(MillParser.T__71);
                    }
                }

                this.state = 700;
                this.match(MillParser.NUMBER);
                }
                break;
            case MillParser.T__0:
            case MillParser.T__1:
            case MillParser.T__2:
            case MillParser.T__3:
            case MillParser.T__4:
            case MillParser.T__5:
            case MillParser.T__6:
            case MillParser.T__7:
            case MillParser.T__9:
            case MillParser.T__10:
            case MillParser.T__16:
            case MillParser.T__17:
            case MillParser.T__19:
            case MillParser.T__20:
            case MillParser.T__21:
            case MillParser.T__22:
            case MillParser.T__23:
            case MillParser.T__24:
            case MillParser.T__25:
            case MillParser.T__26:
            case MillParser.T__27:
            case MillParser.T__28:
            case MillParser.T__29:
            case MillParser.T__30:
            case MillParser.T__31:
            case MillParser.T__32:
            case MillParser.T__36:
            case MillParser.T__37:
            case MillParser.T__39:
            case MillParser.T__40:
            case MillParser.T__41:
            case MillParser.T__43:
            case MillParser.T__44:
            case MillParser.T__45:
            case MillParser.T__46:
            case MillParser.T__47:
            case MillParser.T__48:
            case MillParser.T__49:
            case MillParser.T__50:
            case MillParser.T__51:
            case MillParser.T__52:
            case MillParser.T__54:
            case MillParser.T__55:
            case MillParser.T__56:
            case MillParser.T__57:
            case MillParser.T__59:
            case MillParser.T__61:
            case MillParser.T__69:
            case MillParser.NAME:
            case MillParser.STRING:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 701;
                this.value();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public name(): NameContext {
        let localContext = new NameContext(this.context, this.state);
        this.enterRule(localContext, 94, MillParser.RULE_name);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 704;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,83,707,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,
        10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,
        7,19,2,20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,2,27,7,27,2,28,7,
        28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,
        2,38,7,38,2,39,7,39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,46,7,46,2,
        47,7,47,1,0,3,0,98,8,0,1,0,1,0,1,0,1,0,5,0,104,8,0,10,0,12,0,107,9,0,1,0,3,0,110,8,0,3,0,112,
        8,0,1,0,1,0,1,1,5,1,117,8,1,10,1,12,1,120,9,1,1,1,1,1,5,1,124,8,1,10,1,12,1,127,9,1,1,1,1,1,
        1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,140,8,2,1,3,1,3,1,3,1,4,1,4,1,4,1,5,1,5,1,5,1,5,1,5,
        1,6,1,6,1,6,1,7,1,7,1,7,1,8,1,8,1,8,1,8,1,8,1,8,1,8,5,8,166,8,8,10,8,12,8,169,9,8,1,8,3,8,172,
        8,8,3,8,174,8,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,5,9,185,8,9,10,9,12,9,188,9,9,1,9,3,9,191,
        8,9,3,9,193,8,9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,1,10,5,10,203,8,10,10,10,12,10,206,9,10,3,10,
        208,8,10,1,10,1,10,1,10,1,10,1,10,5,10,215,8,10,10,10,12,10,218,9,10,1,10,1,10,1,10,1,10,5,10,
        224,8,10,10,10,12,10,227,9,10,1,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,1,12,5,12,238,8,12,10,
        12,12,12,241,9,12,3,12,243,8,12,1,12,1,12,1,12,1,12,1,13,1,13,1,13,3,13,252,8,13,1,13,1,13,1,
        13,1,13,1,13,5,13,259,8,13,10,13,12,13,262,9,13,1,13,3,13,265,8,13,3,13,267,8,13,1,13,1,13,1,
        14,1,14,1,14,1,14,1,14,1,14,1,14,1,14,3,14,279,8,14,1,15,1,15,1,15,1,16,1,16,1,16,1,17,1,17,
        1,17,1,17,1,17,3,17,292,8,17,1,18,1,18,1,18,1,18,5,18,298,8,18,10,18,12,18,301,9,18,1,18,1,18,
        1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,3,19,314,8,19,1,19,3,19,317,8,19,1,20,1,20,1,20,
        1,21,1,21,1,21,1,21,1,21,1,21,5,21,328,8,21,10,21,12,21,331,9,21,1,22,1,22,3,22,335,8,22,1,23,
        1,23,1,23,1,23,1,23,1,24,1,24,1,24,1,24,1,24,3,24,347,8,24,1,24,3,24,350,8,24,1,24,5,24,353,
        8,24,10,24,12,24,356,9,24,1,24,1,24,5,24,360,8,24,10,24,12,24,363,9,24,1,24,3,24,366,8,24,1,
        25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,3,25,376,8,25,1,25,3,25,379,8,25,3,25,381,8,25,1,26,1,
        26,1,26,1,26,1,26,1,26,5,26,389,8,26,10,26,12,26,392,9,26,1,26,3,26,395,8,26,3,26,397,8,26,1,
        26,1,26,1,27,1,27,1,27,5,27,404,8,27,10,27,12,27,407,9,27,1,27,1,27,1,27,1,27,3,27,413,8,27,
        1,27,1,27,3,27,417,8,27,1,28,1,28,1,28,1,29,1,29,1,29,1,29,4,29,426,8,29,11,29,12,29,427,1,29,
        1,29,1,29,1,29,1,29,5,29,435,8,29,10,29,12,29,438,9,29,1,29,1,29,1,29,3,29,443,8,29,1,30,5,30,
        446,8,30,10,30,12,30,449,9,30,1,30,1,30,5,30,453,8,30,10,30,12,30,456,9,30,1,31,1,31,1,31,1,
        31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,
        1,31,5,31,481,8,31,10,31,12,31,484,9,31,3,31,486,8,31,1,31,1,31,1,31,3,31,491,8,31,1,31,3,31,
        494,8,31,1,32,1,32,1,32,5,32,499,8,32,10,32,12,32,502,9,32,1,32,1,32,1,32,5,32,507,8,32,10,32,
        12,32,510,9,32,1,32,1,32,1,32,1,32,3,32,516,8,32,1,33,1,33,5,33,520,8,33,10,33,12,33,523,9,33,
        1,33,1,33,5,33,527,8,33,10,33,12,33,530,9,33,1,33,5,33,533,8,33,10,33,12,33,536,9,33,1,34,1,
        34,5,34,540,8,34,10,34,12,34,543,9,34,1,34,1,34,5,34,547,8,34,10,34,12,34,550,9,34,1,34,5,34,
        553,8,34,10,34,12,34,556,9,34,1,35,1,35,1,35,3,35,561,8,35,1,36,1,36,1,36,1,36,3,36,567,8,36,
        1,36,1,36,1,36,3,36,572,8,36,1,36,3,36,575,8,36,1,37,1,37,1,37,5,37,580,8,37,10,37,12,37,583,
        9,37,1,37,5,37,586,8,37,10,37,12,37,589,9,37,1,38,1,38,1,38,5,38,594,8,38,10,38,12,38,597,9,
        38,1,38,5,38,600,8,38,10,38,12,38,603,9,38,1,39,1,39,1,39,3,39,608,8,39,1,40,1,40,1,40,1,40,
        1,40,3,40,615,8,40,1,40,1,40,1,40,1,40,1,40,5,40,622,8,40,10,40,12,40,625,9,40,1,40,1,40,5,40,
        629,8,40,10,40,12,40,632,9,40,1,40,1,40,5,40,636,8,40,10,40,12,40,639,9,40,1,40,1,40,3,40,643,
        8,40,1,41,5,41,646,8,41,10,41,12,41,649,9,41,1,41,1,41,1,41,5,41,654,8,41,10,41,12,41,657,9,
        41,1,41,5,41,660,8,41,10,41,12,41,663,9,41,1,41,5,41,666,8,41,10,41,12,41,669,9,41,1,42,5,42,
        672,8,42,10,42,12,42,675,9,42,1,42,1,42,3,42,679,8,42,1,43,4,43,682,8,43,11,43,12,43,683,1,44,
        1,44,1,44,5,44,689,8,44,10,44,12,44,692,9,44,1,45,1,45,3,45,696,8,45,1,46,3,46,699,8,46,1,46,
        1,46,3,46,703,8,46,1,47,1,47,1,47,0,0,48,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,
        38,40,42,44,46,48,50,52,54,56,58,60,62,64,66,68,70,72,74,76,78,80,82,84,86,88,90,92,94,0,13,
        1,0,20,21,1,0,22,24,2,0,17,17,44,45,1,0,46,47,2,0,18,18,48,49,1,0,58,59,1,0,60,61,1,0,62,63,
        1,0,64,69,1,0,71,72,1,0,73,75,3,0,13,13,77,77,82,82,12,0,1,8,10,11,17,18,20,33,37,38,40,42,44,
        53,55,58,60,60,62,62,70,70,78,78,772,0,97,1,0,0,0,2,118,1,0,0,0,4,139,1,0,0,0,6,141,1,0,0,0,
        8,144,1,0,0,0,10,147,1,0,0,0,12,152,1,0,0,0,14,155,1,0,0,0,16,158,1,0,0,0,18,177,1,0,0,0,20,
        196,1,0,0,0,22,228,1,0,0,0,24,232,1,0,0,0,26,248,1,0,0,0,28,278,1,0,0,0,30,280,1,0,0,0,32,283,
        1,0,0,0,34,286,1,0,0,0,36,293,1,0,0,0,38,304,1,0,0,0,40,318,1,0,0,0,42,321,1,0,0,0,44,332,1,
        0,0,0,46,336,1,0,0,0,48,341,1,0,0,0,50,380,1,0,0,0,52,382,1,0,0,0,54,400,1,0,0,0,56,418,1,0,
        0,0,58,442,1,0,0,0,60,447,1,0,0,0,62,493,1,0,0,0,64,515,1,0,0,0,66,517,1,0,0,0,68,537,1,0,0,
        0,70,560,1,0,0,0,72,562,1,0,0,0,74,576,1,0,0,0,76,590,1,0,0,0,78,607,1,0,0,0,80,642,1,0,0,0,
        82,647,1,0,0,0,84,673,1,0,0,0,86,681,1,0,0,0,88,685,1,0,0,0,90,695,1,0,0,0,92,702,1,0,0,0,94,
        704,1,0,0,0,96,98,3,86,43,0,97,96,1,0,0,0,97,98,1,0,0,0,98,111,1,0,0,0,99,105,3,4,2,0,100,101,
        3,86,43,0,101,102,3,4,2,0,102,104,1,0,0,0,103,100,1,0,0,0,104,107,1,0,0,0,105,103,1,0,0,0,105,
        106,1,0,0,0,106,109,1,0,0,0,107,105,1,0,0,0,108,110,3,86,43,0,109,108,1,0,0,0,109,110,1,0,0,
        0,110,112,1,0,0,0,111,99,1,0,0,0,111,112,1,0,0,0,112,113,1,0,0,0,113,114,5,0,0,1,114,1,1,0,0,
        0,115,117,5,82,0,0,116,115,1,0,0,0,117,120,1,0,0,0,118,116,1,0,0,0,118,119,1,0,0,0,119,121,1,
        0,0,0,120,118,1,0,0,0,121,125,3,64,32,0,122,124,5,82,0,0,123,122,1,0,0,0,124,127,1,0,0,0,125,
        123,1,0,0,0,125,126,1,0,0,0,126,128,1,0,0,0,127,125,1,0,0,0,128,129,5,0,0,1,129,3,1,0,0,0,130,
        140,3,6,3,0,131,140,3,8,4,0,132,140,3,10,5,0,133,140,3,12,6,0,134,140,3,14,7,0,135,140,3,16,
        8,0,136,140,3,18,9,0,137,140,3,20,10,0,138,140,3,26,13,0,139,130,1,0,0,0,139,131,1,0,0,0,139,
        132,1,0,0,0,139,133,1,0,0,0,139,134,1,0,0,0,139,135,1,0,0,0,139,136,1,0,0,0,139,137,1,0,0,0,
        139,138,1,0,0,0,140,5,1,0,0,0,141,142,5,1,0,0,142,143,3,90,45,0,143,7,1,0,0,0,144,145,5,2,0,
        0,145,146,3,88,44,0,146,9,1,0,0,0,147,148,5,3,0,0,148,149,5,4,0,0,149,150,5,5,0,0,150,151,3,
        94,47,0,151,11,1,0,0,0,152,153,5,6,0,0,153,154,3,88,44,0,154,13,1,0,0,0,155,156,5,7,0,0,156,
        157,5,80,0,0,157,15,1,0,0,0,158,159,5,8,0,0,159,160,3,94,47,0,160,173,3,84,42,0,161,167,3,26,
        13,0,162,163,3,86,43,0,163,164,3,26,13,0,164,166,1,0,0,0,165,162,1,0,0,0,166,169,1,0,0,0,167,
        165,1,0,0,0,167,168,1,0,0,0,168,171,1,0,0,0,169,167,1,0,0,0,170,172,3,86,43,0,171,170,1,0,0,
        0,171,172,1,0,0,0,172,174,1,0,0,0,173,161,1,0,0,0,173,174,1,0,0,0,174,175,1,0,0,0,175,176,5,
        9,0,0,176,17,1,0,0,0,177,178,5,10,0,0,178,179,3,94,47,0,179,192,3,84,42,0,180,186,3,48,24,0,
        181,182,3,86,43,0,182,183,3,48,24,0,183,185,1,0,0,0,184,181,1,0,0,0,185,188,1,0,0,0,186,184,
        1,0,0,0,186,187,1,0,0,0,187,190,1,0,0,0,188,186,1,0,0,0,189,191,3,86,43,0,190,189,1,0,0,0,190,
        191,1,0,0,0,191,193,1,0,0,0,192,180,1,0,0,0,192,193,1,0,0,0,193,194,1,0,0,0,194,195,5,9,0,0,
        195,19,1,0,0,0,196,197,5,11,0,0,197,198,3,94,47,0,198,207,5,12,0,0,199,204,3,22,11,0,200,201,
        5,13,0,0,201,203,3,22,11,0,202,200,1,0,0,0,203,206,1,0,0,0,204,202,1,0,0,0,204,205,1,0,0,0,205,
        208,1,0,0,0,206,204,1,0,0,0,207,199,1,0,0,0,207,208,1,0,0,0,208,209,1,0,0,0,209,210,5,14,0,0,
        210,211,5,15,0,0,211,212,3,94,47,0,212,216,5,16,0,0,213,215,5,82,0,0,214,213,1,0,0,0,215,218,
        1,0,0,0,216,214,1,0,0,0,216,217,1,0,0,0,217,219,1,0,0,0,218,216,1,0,0,0,219,225,3,64,32,0,220,
        221,3,86,43,0,221,222,3,24,12,0,222,224,1,0,0,0,223,220,1,0,0,0,224,227,1,0,0,0,225,223,1,0,
        0,0,225,226,1,0,0,0,226,21,1,0,0,0,227,225,1,0,0,0,228,229,3,94,47,0,229,230,5,15,0,0,230,231,
        3,94,47,0,231,23,1,0,0,0,232,233,5,17,0,0,233,242,5,12,0,0,234,239,3,92,46,0,235,236,5,13,0,
        0,236,238,3,92,46,0,237,235,1,0,0,0,238,241,1,0,0,0,239,237,1,0,0,0,239,240,1,0,0,0,240,243,
        1,0,0,0,241,239,1,0,0,0,242,234,1,0,0,0,242,243,1,0,0,0,243,244,1,0,0,0,244,245,5,14,0,0,245,
        246,5,16,0,0,246,247,3,92,46,0,247,25,1,0,0,0,248,251,3,94,47,0,249,250,5,18,0,0,250,252,3,94,
        47,0,251,249,1,0,0,0,251,252,1,0,0,0,252,253,1,0,0,0,253,266,3,84,42,0,254,260,3,28,14,0,255,
        256,3,86,43,0,256,257,3,28,14,0,257,259,1,0,0,0,258,255,1,0,0,0,259,262,1,0,0,0,260,258,1,0,
        0,0,260,261,1,0,0,0,261,264,1,0,0,0,262,260,1,0,0,0,263,265,3,86,43,0,264,263,1,0,0,0,264,265,
        1,0,0,0,265,267,1,0,0,0,266,254,1,0,0,0,266,267,1,0,0,0,267,268,1,0,0,0,268,269,5,9,0,0,269,
        27,1,0,0,0,270,279,3,48,24,0,271,279,3,30,15,0,272,279,3,32,16,0,273,279,3,34,17,0,274,279,3,
        36,18,0,275,279,3,38,19,0,276,279,3,42,21,0,277,279,3,46,23,0,278,270,1,0,0,0,278,271,1,0,0,
        0,278,272,1,0,0,0,278,273,1,0,0,0,278,274,1,0,0,0,278,275,1,0,0,0,278,276,1,0,0,0,278,277,1,
        0,0,0,279,29,1,0,0,0,280,281,5,19,0,0,281,282,3,94,47,0,282,31,1,0,0,0,283,284,7,0,0,0,284,285,
        5,80,0,0,285,33,1,0,0,0,286,287,7,1,0,0,287,288,5,12,0,0,288,289,3,88,44,0,289,291,5,14,0,0,
        290,292,3,40,20,0,291,290,1,0,0,0,291,292,1,0,0,0,292,35,1,0,0,0,293,294,5,25,0,0,294,295,5,
        80,0,0,295,299,5,15,0,0,296,298,5,82,0,0,297,296,1,0,0,0,298,301,1,0,0,0,299,297,1,0,0,0,299,
        300,1,0,0,0,300,302,1,0,0,0,301,299,1,0,0,0,302,303,3,64,32,0,303,37,1,0,0,0,304,305,5,26,0,
        0,305,306,5,27,0,0,306,307,5,12,0,0,307,308,3,94,47,0,308,309,5,13,0,0,309,310,3,94,47,0,310,
        313,5,14,0,0,311,312,5,28,0,0,312,314,3,88,44,0,313,311,1,0,0,0,313,314,1,0,0,0,314,316,1,0,
        0,0,315,317,3,40,20,0,316,315,1,0,0,0,316,317,1,0,0,0,317,39,1,0,0,0,318,319,5,29,0,0,319,320,
        3,64,32,0,320,41,1,0,0,0,321,322,5,30,0,0,322,323,3,88,44,0,323,324,5,15,0,0,324,329,3,44,22,
        0,325,326,5,13,0,0,326,328,3,44,22,0,327,325,1,0,0,0,328,331,1,0,0,0,329,327,1,0,0,0,329,330,
        1,0,0,0,330,43,1,0,0,0,331,329,1,0,0,0,332,334,3,94,47,0,333,335,5,31,0,0,334,333,1,0,0,0,334,
        335,1,0,0,0,335,45,1,0,0,0,336,337,5,32,0,0,337,338,3,94,47,0,338,339,5,33,0,0,339,340,3,90,
        45,0,340,47,1,0,0,0,341,342,3,94,47,0,342,343,5,15,0,0,343,346,3,50,25,0,344,345,5,34,0,0,345,
        347,5,35,0,0,346,344,1,0,0,0,346,347,1,0,0,0,347,349,1,0,0,0,348,350,5,36,0,0,349,348,1,0,0,
        0,349,350,1,0,0,0,350,354,1,0,0,0,351,353,3,62,31,0,352,351,1,0,0,0,353,356,1,0,0,0,354,352,
        1,0,0,0,354,355,1,0,0,0,355,365,1,0,0,0,356,354,1,0,0,0,357,361,5,37,0,0,358,360,5,82,0,0,359,
        358,1,0,0,0,360,363,1,0,0,0,361,359,1,0,0,0,361,362,1,0,0,0,362,364,1,0,0,0,363,361,1,0,0,0,
        364,366,3,64,32,0,365,357,1,0,0,0,365,366,1,0,0,0,366,49,1,0,0,0,367,381,3,52,26,0,368,381,3,
        56,28,0,369,381,3,58,29,0,370,378,3,94,47,0,371,372,5,12,0,0,372,375,5,79,0,0,373,374,5,13,0,
        0,374,376,5,79,0,0,375,373,1,0,0,0,375,376,1,0,0,0,376,377,1,0,0,0,377,379,5,14,0,0,378,371,
        1,0,0,0,378,379,1,0,0,0,379,381,1,0,0,0,380,367,1,0,0,0,380,368,1,0,0,0,380,369,1,0,0,0,380,
        370,1,0,0,0,381,51,1,0,0,0,382,383,5,38,0,0,383,396,3,84,42,0,384,390,3,54,27,0,385,386,3,86,
        43,0,386,387,3,54,27,0,387,389,1,0,0,0,388,385,1,0,0,0,389,392,1,0,0,0,390,388,1,0,0,0,390,391,
        1,0,0,0,391,394,1,0,0,0,392,390,1,0,0,0,393,395,3,86,43,0,394,393,1,0,0,0,394,395,1,0,0,0,395,
        397,1,0,0,0,396,384,1,0,0,0,396,397,1,0,0,0,397,398,1,0,0,0,398,399,5,9,0,0,399,53,1,0,0,0,400,
        405,3,90,45,0,401,402,5,13,0,0,402,404,3,90,45,0,403,401,1,0,0,0,404,407,1,0,0,0,405,403,1,0,
        0,0,405,406,1,0,0,0,406,408,1,0,0,0,407,405,1,0,0,0,408,409,5,39,0,0,409,412,3,90,45,0,410,411,
        5,40,0,0,411,413,3,88,44,0,412,410,1,0,0,0,412,413,1,0,0,0,413,416,1,0,0,0,414,415,5,41,0,0,
        415,417,3,64,32,0,416,414,1,0,0,0,416,417,1,0,0,0,417,55,1,0,0,0,418,419,5,42,0,0,419,420,5,
        80,0,0,420,57,1,0,0,0,421,425,3,90,45,0,422,423,3,60,30,0,423,424,3,90,45,0,424,426,1,0,0,0,
        425,422,1,0,0,0,426,427,1,0,0,0,427,425,1,0,0,0,427,428,1,0,0,0,428,443,1,0,0,0,429,430,5,12,
        0,0,430,436,3,90,45,0,431,432,3,60,30,0,432,433,3,90,45,0,433,435,1,0,0,0,434,431,1,0,0,0,435,
        438,1,0,0,0,436,434,1,0,0,0,436,437,1,0,0,0,437,439,1,0,0,0,438,436,1,0,0,0,439,440,5,14,0,0,
        440,443,1,0,0,0,441,443,5,80,0,0,442,421,1,0,0,0,442,429,1,0,0,0,442,441,1,0,0,0,443,59,1,0,
        0,0,444,446,5,82,0,0,445,444,1,0,0,0,446,449,1,0,0,0,447,445,1,0,0,0,447,448,1,0,0,0,448,450,
        1,0,0,0,449,447,1,0,0,0,450,454,5,43,0,0,451,453,5,82,0,0,452,451,1,0,0,0,453,456,1,0,0,0,454,
        452,1,0,0,0,454,455,1,0,0,0,455,61,1,0,0,0,456,454,1,0,0,0,457,458,7,2,0,0,458,494,3,92,46,0,
        459,460,7,3,0,0,460,494,5,80,0,0,461,462,7,4,0,0,462,494,3,94,47,0,463,464,5,33,0,0,464,465,
        5,50,0,0,465,494,3,94,47,0,466,467,5,51,0,0,467,468,5,52,0,0,468,494,5,51,0,0,469,470,5,53,0,
        0,470,471,3,90,45,0,471,472,5,39,0,0,472,473,3,90,45,0,473,494,1,0,0,0,474,490,5,16,0,0,475,
        491,3,92,46,0,476,485,5,34,0,0,477,482,3,92,46,0,478,479,5,13,0,0,479,481,3,92,46,0,480,478,
        1,0,0,0,481,484,1,0,0,0,482,480,1,0,0,0,482,483,1,0,0,0,483,486,1,0,0,0,484,482,1,0,0,0,485,
        477,1,0,0,0,485,486,1,0,0,0,486,487,1,0,0,0,487,491,5,35,0,0,488,489,5,54,0,0,489,491,5,9,0,
        0,490,475,1,0,0,0,490,476,1,0,0,0,490,488,1,0,0,0,491,494,1,0,0,0,492,494,3,94,47,0,493,457,
        1,0,0,0,493,459,1,0,0,0,493,461,1,0,0,0,493,463,1,0,0,0,493,466,1,0,0,0,493,469,1,0,0,0,493,
        474,1,0,0,0,493,492,1,0,0,0,494,63,1,0,0,0,495,496,5,55,0,0,496,500,3,64,32,0,497,499,5,82,0,
        0,498,497,1,0,0,0,499,502,1,0,0,0,500,498,1,0,0,0,500,501,1,0,0,0,501,503,1,0,0,0,502,500,1,
        0,0,0,503,504,5,56,0,0,504,508,3,64,32,0,505,507,5,82,0,0,506,505,1,0,0,0,507,510,1,0,0,0,508,
        506,1,0,0,0,508,509,1,0,0,0,509,511,1,0,0,0,510,508,1,0,0,0,511,512,5,57,0,0,512,513,3,64,32,
        0,513,516,1,0,0,0,514,516,3,66,33,0,515,495,1,0,0,0,515,514,1,0,0,0,516,65,1,0,0,0,517,534,3,
        68,34,0,518,520,5,82,0,0,519,518,1,0,0,0,520,523,1,0,0,0,521,519,1,0,0,0,521,522,1,0,0,0,522,
        524,1,0,0,0,523,521,1,0,0,0,524,528,7,5,0,0,525,527,5,82,0,0,526,525,1,0,0,0,527,530,1,0,0,0,
        528,526,1,0,0,0,528,529,1,0,0,0,529,531,1,0,0,0,530,528,1,0,0,0,531,533,3,68,34,0,532,521,1,
        0,0,0,533,536,1,0,0,0,534,532,1,0,0,0,534,535,1,0,0,0,535,67,1,0,0,0,536,534,1,0,0,0,537,554,
        3,70,35,0,538,540,5,82,0,0,539,538,1,0,0,0,540,543,1,0,0,0,541,539,1,0,0,0,541,542,1,0,0,0,542,
        544,1,0,0,0,543,541,1,0,0,0,544,548,7,6,0,0,545,547,5,82,0,0,546,545,1,0,0,0,547,550,1,0,0,0,
        548,546,1,0,0,0,548,549,1,0,0,0,549,551,1,0,0,0,550,548,1,0,0,0,551,553,3,70,35,0,552,541,1,
        0,0,0,553,556,1,0,0,0,554,552,1,0,0,0,554,555,1,0,0,0,555,69,1,0,0,0,556,554,1,0,0,0,557,558,
        7,7,0,0,558,561,3,70,35,0,559,561,3,72,36,0,560,557,1,0,0,0,560,559,1,0,0,0,561,71,1,0,0,0,562,
        574,3,74,37,0,563,564,7,8,0,0,564,575,3,74,37,0,565,567,5,62,0,0,566,565,1,0,0,0,566,567,1,0,
        0,0,567,568,1,0,0,0,568,569,5,70,0,0,569,571,5,34,0,0,570,572,3,82,41,0,571,570,1,0,0,0,571,
        572,1,0,0,0,572,573,1,0,0,0,573,575,5,35,0,0,574,563,1,0,0,0,574,566,1,0,0,0,574,575,1,0,0,0,
        575,73,1,0,0,0,576,587,3,76,38,0,577,581,7,9,0,0,578,580,5,82,0,0,579,578,1,0,0,0,580,583,1,
        0,0,0,581,579,1,0,0,0,581,582,1,0,0,0,582,584,1,0,0,0,583,581,1,0,0,0,584,586,3,76,38,0,585,
        577,1,0,0,0,586,589,1,0,0,0,587,585,1,0,0,0,587,588,1,0,0,0,588,75,1,0,0,0,589,587,1,0,0,0,590,
        601,3,78,39,0,591,595,7,10,0,0,592,594,5,82,0,0,593,592,1,0,0,0,594,597,1,0,0,0,595,593,1,0,
        0,0,595,596,1,0,0,0,596,598,1,0,0,0,597,595,1,0,0,0,598,600,3,78,39,0,599,591,1,0,0,0,600,603,
        1,0,0,0,601,599,1,0,0,0,601,602,1,0,0,0,602,77,1,0,0,0,603,601,1,0,0,0,604,605,5,72,0,0,605,
        608,3,78,39,0,606,608,3,80,40,0,607,604,1,0,0,0,607,606,1,0,0,0,608,79,1,0,0,0,609,643,5,79,
        0,0,610,643,5,80,0,0,611,612,3,94,47,0,612,614,5,12,0,0,613,615,3,82,41,0,614,613,1,0,0,0,614,
        615,1,0,0,0,615,616,1,0,0,0,616,617,5,14,0,0,617,643,1,0,0,0,618,623,3,94,47,0,619,620,5,76,
        0,0,620,622,3,94,47,0,621,619,1,0,0,0,622,625,1,0,0,0,623,621,1,0,0,0,623,624,1,0,0,0,624,643,
        1,0,0,0,625,623,1,0,0,0,626,630,5,12,0,0,627,629,5,82,0,0,628,627,1,0,0,0,629,632,1,0,0,0,630,
        628,1,0,0,0,630,631,1,0,0,0,631,633,1,0,0,0,632,630,1,0,0,0,633,637,3,64,32,0,634,636,5,82,0,
        0,635,634,1,0,0,0,636,639,1,0,0,0,637,635,1,0,0,0,637,638,1,0,0,0,638,640,1,0,0,0,639,637,1,
        0,0,0,640,641,5,14,0,0,641,643,1,0,0,0,642,609,1,0,0,0,642,610,1,0,0,0,642,611,1,0,0,0,642,618,
        1,0,0,0,642,626,1,0,0,0,643,81,1,0,0,0,644,646,5,82,0,0,645,644,1,0,0,0,646,649,1,0,0,0,647,
        645,1,0,0,0,647,648,1,0,0,0,648,650,1,0,0,0,649,647,1,0,0,0,650,661,3,64,32,0,651,655,5,13,0,
        0,652,654,5,82,0,0,653,652,1,0,0,0,654,657,1,0,0,0,655,653,1,0,0,0,655,656,1,0,0,0,656,658,1,
        0,0,0,657,655,1,0,0,0,658,660,3,64,32,0,659,651,1,0,0,0,660,663,1,0,0,0,661,659,1,0,0,0,661,
        662,1,0,0,0,662,667,1,0,0,0,663,661,1,0,0,0,664,666,5,82,0,0,665,664,1,0,0,0,666,669,1,0,0,0,
        667,665,1,0,0,0,667,668,1,0,0,0,668,83,1,0,0,0,669,667,1,0,0,0,670,672,5,82,0,0,671,670,1,0,
        0,0,672,675,1,0,0,0,673,671,1,0,0,0,673,674,1,0,0,0,674,676,1,0,0,0,675,673,1,0,0,0,676,678,
        5,54,0,0,677,679,3,86,43,0,678,677,1,0,0,0,678,679,1,0,0,0,679,85,1,0,0,0,680,682,7,11,0,0,681,
        680,1,0,0,0,682,683,1,0,0,0,683,681,1,0,0,0,683,684,1,0,0,0,684,87,1,0,0,0,685,690,3,94,47,0,
        686,687,5,13,0,0,687,689,3,94,47,0,688,686,1,0,0,0,689,692,1,0,0,0,690,688,1,0,0,0,690,691,1,
        0,0,0,691,89,1,0,0,0,692,690,1,0,0,0,693,696,3,94,47,0,694,696,5,80,0,0,695,693,1,0,0,0,695,
        694,1,0,0,0,696,91,1,0,0,0,697,699,5,72,0,0,698,697,1,0,0,0,698,699,1,0,0,0,699,700,1,0,0,0,
        700,703,5,79,0,0,701,703,3,90,45,0,702,698,1,0,0,0,702,701,1,0,0,0,703,93,1,0,0,0,704,705,7,
        12,0,0,705,95,1,0,0,0,87,97,105,109,111,118,125,139,167,171,173,186,190,192,204,207,216,225,
        239,242,251,260,264,266,278,291,299,313,316,329,334,346,349,354,361,365,375,378,380,390,394,
        396,405,412,416,427,436,442,447,454,482,485,490,493,500,508,515,521,528,534,541,548,554,560,
        566,571,574,581,587,595,601,607,614,623,630,637,642,647,655,661,667,673,678,683,690,695,698,
        702
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!MillParser.__ATN) {
            MillParser.__ATN = new antlr.ATNDeserializer().deserialize(MillParser._serializedATN);
        }

        return MillParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(MillParser.literalNames, MillParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return MillParser.vocabulary;
    }

    private static readonly decisionsToDFA = MillParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class FileContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(MillParser.EOF, 0)!;
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public declaration(): DeclarationContext[];
    public declaration(i: number): DeclarationContext | null;
    public declaration(i?: number): DeclarationContext[] | DeclarationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclarationContext);
        }

        return this.getRuleContext(i, DeclarationContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_file;
    }
}


export class FormulaContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(MillParser.EOF, 0)!;
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_formula;
    }
}


export class DeclarationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public service(): ServiceContext | null {
        return this.getRuleContext(0, ServiceContext);
    }
    public roleList(): RoleListContext | null {
        return this.getRuleContext(0, RoleListContext);
    }
    public signUp(): SignUpContext | null {
        return this.getRuleContext(0, SignUpContext);
    }
    public moduleList(): ModuleListContext | null {
        return this.getRuleContext(0, ModuleListContext);
    }
    public importFile(): ImportFileContext | null {
        return this.getRuleContext(0, ImportFileContext);
    }
    public boundedContext(): BoundedContextContext | null {
        return this.getRuleContext(0, BoundedContextContext);
    }
    public group(): GroupContext | null {
        return this.getRuleContext(0, GroupContext);
    }
    public pure(): PureContext | null {
        return this.getRuleContext(0, PureContext);
    }
    public entity(): EntityContext | null {
        return this.getRuleContext(0, EntityContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_declaration;
    }
}


export class ServiceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext {
        return this.getRuleContext(0, ValueContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_service;
    }
}


export class RoleListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public names(): NamesContext {
        return this.getRuleContext(0, NamesContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_roleList;
    }
}


export class SignUpContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_signUp;
    }
}


export class ModuleListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public names(): NamesContext {
        return this.getRuleContext(0, NamesContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_moduleList;
    }
}


export class ImportFileContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode {
        return this.getToken(MillParser.STRING, 0)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_importFile;
    }
}


export class BoundedContextContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public open(): OpenContext {
        return this.getRuleContext(0, OpenContext)!;
    }
    public entity(): EntityContext[];
    public entity(i: number): EntityContext | null;
    public entity(i?: number): EntityContext[] | EntityContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EntityContext);
        }

        return this.getRuleContext(i, EntityContext);
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_boundedContext;
    }
}


export class GroupContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public open(): OpenContext {
        return this.getRuleContext(0, OpenContext)!;
    }
    public field(): FieldContext[];
    public field(i: number): FieldContext | null;
    public field(i?: number): FieldContext[] | FieldContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FieldContext);
        }

        return this.getRuleContext(i, FieldContext);
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_group;
    }
}


export class PureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public parameter(): ParameterContext[];
    public parameter(i: number): ParameterContext | null;
    public parameter(i?: number): ParameterContext[] | ParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ParameterContext);
        }

        return this.getRuleContext(i, ParameterContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public example(): ExampleContext[];
    public example(i: number): ExampleContext | null;
    public example(i?: number): ExampleContext[] | ExampleContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExampleContext);
        }

        return this.getRuleContext(i, ExampleContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_pure;
    }
}


export class ParameterContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_parameter;
    }
}


export class ExampleContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public literal(): LiteralContext[];
    public literal(i: number): LiteralContext | null;
    public literal(i?: number): LiteralContext[] | LiteralContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LiteralContext);
        }

        return this.getRuleContext(i, LiteralContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_example;
    }
}


export class EntityContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public open(): OpenContext {
        return this.getRuleContext(0, OpenContext)!;
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_entity;
    }
}


export class MemberContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public field(): FieldContext | null {
        return this.getRuleContext(0, FieldContext);
    }
    public spread(): SpreadContext | null {
        return this.getRuleContext(0, SpreadContext);
    }
    public setting(): SettingContext | null {
        return this.getRuleContext(0, SettingContext);
    }
    public key(): KeyContext | null {
        return this.getRuleContext(0, KeyContext);
    }
    public invariant(): InvariantContext | null {
        return this.getRuleContext(0, InvariantContext);
    }
    public overlap(): OverlapContext | null {
        return this.getRuleContext(0, OverlapContext);
    }
    public allow(): AllowContext | null {
        return this.getRuleContext(0, AllowContext);
    }
    public event(): EventContext | null {
        return this.getRuleContext(0, EventContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_member;
    }
}


export class SpreadContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_spread;
    }
}


export class SettingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode {
        return this.getToken(MillParser.STRING, 0)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_setting;
    }
}


export class KeyContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public names(): NamesContext {
        return this.getRuleContext(0, NamesContext)!;
    }
    public unless(): UnlessContext | null {
        return this.getRuleContext(0, UnlessContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_key;
    }
}


export class InvariantContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode {
        return this.getToken(MillParser.STRING, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_invariant;
    }
}


export class OverlapContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public names(): NamesContext | null {
        return this.getRuleContext(0, NamesContext);
    }
    public unless(): UnlessContext | null {
        return this.getRuleContext(0, UnlessContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_overlap;
    }
}


export class UnlessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_unless;
    }
}


export class AllowContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public names(): NamesContext {
        return this.getRuleContext(0, NamesContext)!;
    }
    public grantee(): GranteeContext[];
    public grantee(i: number): GranteeContext | null;
    public grantee(i?: number): GranteeContext[] | GranteeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GranteeContext);
        }

        return this.getRuleContext(i, GranteeContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_allow;
    }
}


export class GranteeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_grantee;
    }
}


export class EventContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public value(): ValueContext {
        return this.getRuleContext(0, ValueContext)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_event;
    }
}


export class FieldContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public fieldType(): FieldTypeContext {
        return this.getRuleContext(0, FieldTypeContext)!;
    }
    public modifier(): ModifierContext[];
    public modifier(i: number): ModifierContext | null;
    public modifier(i?: number): ModifierContext[] | ModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModifierContext);
        }

        return this.getRuleContext(i, ModifierContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_field;
    }
}


export class FieldTypeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public workflow(): WorkflowContext | null {
        return this.getRuleContext(0, WorkflowContext);
    }
    public sequence(): SequenceContext | null {
        return this.getRuleContext(0, SequenceContext);
    }
    public choice(): ChoiceContext | null {
        return this.getRuleContext(0, ChoiceContext);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public NUMBER(): antlr.TerminalNode[];
    public NUMBER(i: number): antlr.TerminalNode | null;
    public NUMBER(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NUMBER);
    	} else {
    		return this.getToken(MillParser.NUMBER, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_fieldType;
    }
}


export class WorkflowContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public open(): OpenContext {
        return this.getRuleContext(0, OpenContext)!;
    }
    public transition(): TransitionContext[];
    public transition(i: number): TransitionContext | null;
    public transition(i?: number): TransitionContext[] | TransitionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TransitionContext);
        }

        return this.getRuleContext(i, TransitionContext);
    }
    public gap(): GapContext[];
    public gap(i: number): GapContext | null;
    public gap(i?: number): GapContext[] | GapContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GapContext);
        }

        return this.getRuleContext(i, GapContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_workflow;
    }
}


export class TransitionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public names(): NamesContext | null {
        return this.getRuleContext(0, NamesContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_transition;
    }
}


export class SequenceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode {
        return this.getToken(MillParser.STRING, 0)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_sequence;
    }
}


export class ChoiceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public bar(): BarContext[];
    public bar(i: number): BarContext | null;
    public bar(i?: number): BarContext[] | BarContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BarContext);
        }

        return this.getRuleContext(i, BarContext);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(MillParser.STRING, 0);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_choice;
    }
}


export class BarContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_bar;
    }
}


export class ModifierContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public literal(): LiteralContext[];
    public literal(i: number): LiteralContext | null;
    public literal(i?: number): LiteralContext[] | LiteralContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LiteralContext);
        }

        return this.getRuleContext(i, LiteralContext);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(MillParser.STRING, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_modifier;
    }
}


export class ExpressionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public disjunction(): DisjunctionContext | null {
        return this.getRuleContext(0, DisjunctionContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_expression;
    }
}


export class DisjunctionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public conjunction(): ConjunctionContext[];
    public conjunction(i: number): ConjunctionContext | null;
    public conjunction(i?: number): ConjunctionContext[] | ConjunctionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConjunctionContext);
        }

        return this.getRuleContext(i, ConjunctionContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_disjunction;
    }
}


export class ConjunctionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public negation(): NegationContext[];
    public negation(i: number): NegationContext | null;
    public negation(i?: number): NegationContext[] | NegationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NegationContext);
        }

        return this.getRuleContext(i, NegationContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_conjunction;
    }
}


export class NegationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public negation(): NegationContext | null {
        return this.getRuleContext(0, NegationContext);
    }
    public comparison(): ComparisonContext | null {
        return this.getRuleContext(0, ComparisonContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_negation;
    }
}


export class ComparisonContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public sum(): SumContext[];
    public sum(i: number): SumContext | null;
    public sum(i?: number): SumContext[] | SumContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SumContext);
        }

        return this.getRuleContext(i, SumContext);
    }
    public items(): ItemsContext | null {
        return this.getRuleContext(0, ItemsContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_comparison;
    }
}


export class SumContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public product(): ProductContext[];
    public product(i: number): ProductContext | null;
    public product(i?: number): ProductContext[] | ProductContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ProductContext);
        }

        return this.getRuleContext(i, ProductContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_sum;
    }
}


export class ProductContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public unary(): UnaryContext[];
    public unary(i: number): UnaryContext | null;
    public unary(i?: number): UnaryContext[] | UnaryContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnaryContext);
        }

        return this.getRuleContext(i, UnaryContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_product;
    }
}


export class UnaryContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public unary(): UnaryContext | null {
        return this.getRuleContext(0, UnaryContext);
    }
    public atom(): AtomContext | null {
        return this.getRuleContext(0, AtomContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_unary;
    }
}


export class AtomContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(MillParser.NUMBER, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(MillParser.STRING, 0);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public items(): ItemsContext | null {
        return this.getRuleContext(0, ItemsContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_atom;
    }
}


export class ItemsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_items;
    }
}


export class OpenContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public gap(): GapContext | null {
        return this.getRuleContext(0, GapContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_open;
    }
}


export class GapContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NEWLINE(): antlr.TerminalNode[];
    public NEWLINE(i: number): antlr.TerminalNode | null;
    public NEWLINE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(MillParser.NEWLINE);
    	} else {
    		return this.getToken(MillParser.NEWLINE, i);
    	}
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_gap;
    }
}


export class NamesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_names;
    }
}


export class ValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(MillParser.STRING, 0);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_value;
    }
}


export class LiteralContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(MillParser.NUMBER, 0);
    }
    public value(): ValueContext | null {
        return this.getRuleContext(0, ValueContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_literal;
    }
}


export class NameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(MillParser.NAME, 0)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_name;
    }
}
