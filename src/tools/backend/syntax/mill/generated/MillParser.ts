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
    public static readonly RULE_flag = 32;
    public static readonly RULE_expression = 33;
    public static readonly RULE_disjunction = 34;
    public static readonly RULE_conjunction = 35;
    public static readonly RULE_negation = 36;
    public static readonly RULE_comparison = 37;
    public static readonly RULE_sum = 38;
    public static readonly RULE_product = 39;
    public static readonly RULE_unary = 40;
    public static readonly RULE_atom = 41;
    public static readonly RULE_items = 42;
    public static readonly RULE_open = 43;
    public static readonly RULE_gap = 44;
    public static readonly RULE_names = 45;
    public static readonly RULE_value = 46;
    public static readonly RULE_literal = 47;
    public static readonly RULE_name = 48;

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
        "workflow", "transition", "sequence", "choice", "bar", "modifier", "flag", "expression", "disjunction",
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
            this.state = 99;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 13 || _la === 77 || _la === 82) {
                {
                this.state = 98;
                this.gap();
                }
            }

            this.state = 113;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 101;
                this.declaration();
                this.state = 107;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 102;
                        this.gap();
                        this.state = 103;
                        this.declaration();
                        }
                        }
                    }
                    this.state = 109;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
                }
                this.state = 111;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 110;
                    this.gap();
                    }
                }

                }
            }

            this.state = 115;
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
            this.state = 120;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 117;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 122;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 123;
            this.expression();
            this.state = 127;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 124;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 129;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 130;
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
            this.state = 141;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 132;
                this.service();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 133;
                this.roleList();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 134;
                this.signUp();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 135;
                this.moduleList();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 136;
                this.importFile();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 137;
                this.boundedContext();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 138;
                this.group();
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 139;
                this.pure();
                }
                break;
            case 9:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 140;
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
            this.state = 143;
            this.match(MillParser.T__0);
            this.state = 144;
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
            this.state = 146;
            this.match(MillParser.T__1);
            this.state = 147;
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
            this.state = 149;
            this.match(MillParser.T__2);
            this.state = 150;
            this.match(MillParser.T__3);
            this.state = 151;
            this.match(MillParser.T__4);
            this.state = 152;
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
            this.state = 154;
            this.match(MillParser.T__5);
            this.state = 155;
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
            this.state = 157;
            this.match(MillParser.T__6);
            this.state = 158;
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
            this.state = 160;
            this.match(MillParser.T__7);
            this.state = 161;
            this.name();
            this.state = 162;
            this.open();
            this.state = 175;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 163;
                this.entity();
                this.state = 169;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 164;
                        this.gap();
                        this.state = 165;
                        this.entity();
                        }
                        }
                    }
                    this.state = 171;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
                }
                this.state = 173;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 172;
                    this.gap();
                    }
                }

                }
            }

            this.state = 177;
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
            this.state = 179;
            this.match(MillParser.T__9);
            this.state = 180;
            this.name();
            this.state = 181;
            this.open();
            this.state = 194;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 182;
                this.field();
                this.state = 188;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 10, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 183;
                        this.gap();
                        this.state = 184;
                        this.field();
                        }
                        }
                    }
                    this.state = 190;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 10, this.context);
                }
                this.state = 192;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 191;
                    this.gap();
                    }
                }

                }
            }

            this.state = 196;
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
            this.state = 198;
            this.match(MillParser.T__10);
            this.state = 199;
            this.name();
            this.state = 200;
            this.match(MillParser.T__11);
            this.state = 209;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 201;
                this.parameter();
                this.state = 206;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 13) {
                    {
                    {
                    this.state = 202;
                    this.match(MillParser.T__12);
                    this.state = 203;
                    this.parameter();
                    }
                    }
                    this.state = 208;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 211;
            this.match(MillParser.T__13);
            this.state = 212;
            this.match(MillParser.T__14);
            this.state = 213;
            this.name();
            this.state = 214;
            this.match(MillParser.T__15);
            this.state = 218;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 215;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 220;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 221;
            this.expression();
            this.state = 227;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 16, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 222;
                    this.gap();
                    this.state = 223;
                    this.example();
                    }
                    }
                }
                this.state = 229;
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
            this.state = 230;
            this.name();
            this.state = 231;
            this.match(MillParser.T__14);
            this.state = 232;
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
            this.state = 234;
            this.match(MillParser.T__16);
            this.state = 235;
            this.match(MillParser.T__11);
            this.state = 244;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1797) !== 0)) {
                {
                this.state = 236;
                this.literal();
                this.state = 241;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 13) {
                    {
                    {
                    this.state = 237;
                    this.match(MillParser.T__12);
                    this.state = 238;
                    this.literal();
                    }
                    }
                    this.state = 243;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 246;
            this.match(MillParser.T__13);
            this.state = 247;
            this.match(MillParser.T__15);
            this.state = 248;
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
            this.state = 250;
            this.name();
            this.state = 253;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 18) {
                {
                this.state = 251;
                this.match(MillParser.T__17);
                this.state = 252;
                this.name();
                }
            }

            this.state = 255;
            this.open();
            this.state = 268;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294839806) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || _la === 70 || _la === 78) {
                {
                this.state = 256;
                this.member();
                this.state = 262;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 20, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 257;
                        this.gap();
                        this.state = 258;
                        this.member();
                        }
                        }
                    }
                    this.state = 264;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 20, this.context);
                }
                this.state = 266;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 265;
                    this.gap();
                    }
                }

                }
            }

            this.state = 270;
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
            this.state = 280;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 23, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 272;
                this.field();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 273;
                this.spread();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 274;
                this.setting();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 275;
                this.key();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 276;
                this.invariant();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 277;
                this.overlap();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 278;
                this.allow();
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 279;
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
            this.state = 282;
            this.match(MillParser.T__18);
            this.state = 283;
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
            this.state = 285;
            _la = this.tokenStream.LA(1);
            if(!(_la === 20 || _la === 21)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 286;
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
            this.state = 288;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 29360128) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 289;
            this.match(MillParser.T__11);
            this.state = 290;
            this.names();
            this.state = 291;
            this.match(MillParser.T__13);
            this.state = 293;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 29) {
                {
                this.state = 292;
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
            this.state = 295;
            this.match(MillParser.T__24);
            this.state = 296;
            this.match(MillParser.STRING);
            this.state = 297;
            this.match(MillParser.T__14);
            this.state = 301;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 298;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 303;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 304;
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
            this.state = 306;
            this.match(MillParser.T__25);
            this.state = 307;
            this.match(MillParser.T__26);
            this.state = 308;
            this.match(MillParser.T__11);
            this.state = 309;
            this.name();
            this.state = 310;
            this.match(MillParser.T__12);
            this.state = 311;
            this.name();
            this.state = 312;
            this.match(MillParser.T__13);
            this.state = 315;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 28) {
                {
                this.state = 313;
                this.match(MillParser.T__27);
                this.state = 314;
                this.names();
                }
            }

            this.state = 318;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 29) {
                {
                this.state = 317;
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
            this.state = 320;
            this.match(MillParser.T__28);
            this.state = 321;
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
            this.state = 323;
            this.match(MillParser.T__29);
            this.state = 324;
            this.names();
            this.state = 325;
            this.match(MillParser.T__14);
            this.state = 326;
            this.grantee();
            this.state = 331;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 28, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 327;
                    this.match(MillParser.T__12);
                    this.state = 328;
                    this.grantee();
                    }
                    }
                }
                this.state = 333;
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
            this.state = 334;
            this.name();
            this.state = 336;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 31) {
                {
                this.state = 335;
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
            this.state = 338;
            this.match(MillParser.T__31);
            this.state = 339;
            this.name();
            this.state = 340;
            this.match(MillParser.T__32);
            this.state = 341;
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
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 343;
            this.name();
            this.state = 344;
            this.match(MillParser.T__14);
            this.state = 345;
            this.fieldType();
            this.state = 348;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 34) {
                {
                this.state = 346;
                this.match(MillParser.T__33);
                this.state = 347;
                this.match(MillParser.T__34);
                }
            }

            this.state = 351;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 36) {
                {
                this.state = 350;
                this.match(MillParser.T__35);
                }
            }

            this.state = 356;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 16)) & ~0x1F) === 0 && ((1 << (_la - 16)) & 4026663367) !== 0) || ((((_la - 48)) & ~0x1F) === 0 && ((1 << (_la - 48)) & 1073741867) !== 0)) {
                {
                {
                this.state = 353;
                this.modifier();
                }
                }
                this.state = 358;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 367;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 37) {
                {
                this.state = 359;
                this.match(MillParser.T__36);
                this.state = 363;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 360;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 365;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 366;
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
            this.state = 382;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 37, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 369;
                this.workflow();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 370;
                this.sequence();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 371;
                this.choice();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 372;
                this.name();
                this.state = 380;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 12) {
                    {
                    this.state = 373;
                    this.match(MillParser.T__11);
                    this.state = 374;
                    this.match(MillParser.NUMBER);
                    this.state = 377;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 13) {
                        {
                        this.state = 375;
                        this.match(MillParser.T__12);
                        this.state = 376;
                        this.match(MillParser.NUMBER);
                        }
                    }

                    this.state = 379;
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
            this.state = 384;
            this.match(MillParser.T__37);
            this.state = 385;
            this.open();
            this.state = 398;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1281) !== 0)) {
                {
                this.state = 386;
                this.transition();
                this.state = 392;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 38, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 387;
                        this.gap();
                        this.state = 388;
                        this.transition();
                        }
                        }
                    }
                    this.state = 394;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 38, this.context);
                }
                this.state = 396;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 13 || _la === 77 || _la === 82) {
                    {
                    this.state = 395;
                    this.gap();
                    }
                }

                }
            }

            this.state = 400;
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
            this.state = 402;
            this.value();
            this.state = 407;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13) {
                {
                {
                this.state = 403;
                this.match(MillParser.T__12);
                this.state = 404;
                this.value();
                }
                }
                this.state = 409;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 410;
            this.match(MillParser.T__38);
            this.state = 411;
            this.value();
            this.state = 414;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 40) {
                {
                this.state = 412;
                this.match(MillParser.T__39);
                this.state = 413;
                this.names();
                }
            }

            this.state = 418;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 41) {
                {
                this.state = 416;
                this.match(MillParser.T__40);
                this.state = 417;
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
            this.state = 420;
            this.match(MillParser.T__41);
            this.state = 421;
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
            this.state = 444;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 46, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 423;
                this.value();
                this.state = 427;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 424;
                        this.bar();
                        this.state = 425;
                        this.value();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 429;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 44, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 431;
                this.match(MillParser.T__11);
                this.state = 432;
                this.value();
                this.state = 438;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 43 || _la === 82) {
                    {
                    {
                    this.state = 433;
                    this.bar();
                    this.state = 434;
                    this.value();
                    }
                    }
                    this.state = 440;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 441;
                this.match(MillParser.T__13);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 443;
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
            this.state = 449;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 446;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 451;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 452;
            this.match(MillParser.T__42);
            this.state = 456;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 453;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 458;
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
            this.state = 495;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 52, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 459;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 17)) & ~0x1F) === 0 && ((1 << (_la - 17)) & 402653185) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 460;
                this.literal();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 461;
                _la = this.tokenStream.LA(1);
                if(!(_la === 46 || _la === 47)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 462;
                this.match(MillParser.STRING);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 463;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 18)) & ~0x1F) === 0 && ((1 << (_la - 18)) & 3221225473) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 464;
                this.name();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 465;
                this.match(MillParser.T__32);
                this.state = 466;
                this.match(MillParser.T__49);
                this.state = 467;
                this.name();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 468;
                this.match(MillParser.T__50);
                this.state = 469;
                this.match(MillParser.T__51);
                this.state = 470;
                this.match(MillParser.T__50);
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 471;
                this.match(MillParser.T__52);
                this.state = 472;
                this.value();
                this.state = 473;
                this.match(MillParser.T__38);
                this.state = 474;
                this.value();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 476;
                this.match(MillParser.T__15);
                this.state = 492;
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
                    this.state = 477;
                    this.literal();
                    }
                    break;
                case MillParser.T__33:
                    {
                    this.state = 478;
                    this.match(MillParser.T__33);
                    this.state = 487;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294315518) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1472198499) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 1797) !== 0)) {
                        {
                        this.state = 479;
                        this.literal();
                        this.state = 484;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        while (_la === 13) {
                            {
                            {
                            this.state = 480;
                            this.match(MillParser.T__12);
                            this.state = 481;
                            this.literal();
                            }
                            }
                            this.state = 486;
                            this.errorHandler.sync(this);
                            _la = this.tokenStream.LA(1);
                        }
                        }
                    }

                    this.state = 489;
                    this.match(MillParser.T__34);
                    }
                    break;
                case MillParser.T__53:
                    {
                    this.state = 490;
                    this.match(MillParser.T__53);
                    this.state = 491;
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
                this.state = 494;
                this.flag();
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
    public flag(): FlagContext {
        let localContext = new FlagContext(this.context, this.state);
        this.enterRule(localContext, 64, MillParser.RULE_flag);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 497;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 22)) & ~0x1F) === 0 && ((1 << (_la - 22)) & 29360135) !== 0) || _la === 78)) {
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
    public expression(): ExpressionContext {
        let localContext = new ExpressionContext(this.context, this.state);
        this.enterRule(localContext, 66, MillParser.RULE_expression);
        let _la: number;
        try {
            this.state = 519;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 55, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 499;
                this.match(MillParser.T__54);
                this.state = 500;
                this.expression();
                this.state = 504;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 501;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 506;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 507;
                this.match(MillParser.T__55);
                this.state = 508;
                this.expression();
                this.state = 512;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 509;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 514;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 515;
                this.match(MillParser.T__56);
                this.state = 516;
                this.expression();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 518;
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
        this.enterRule(localContext, 68, MillParser.RULE_disjunction);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 521;
            this.conjunction();
            this.state = 538;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 58, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 525;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 522;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 527;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 528;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 58 || _la === 59)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    this.state = 532;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 529;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 534;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 535;
                    this.conjunction();
                    }
                    }
                }
                this.state = 540;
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
        this.enterRule(localContext, 70, MillParser.RULE_conjunction);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 541;
            this.negation();
            this.state = 558;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 61, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 545;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 542;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 547;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 548;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 60 || _la === 61)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    this.state = 552;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 82) {
                        {
                        {
                        this.state = 549;
                        this.match(MillParser.NEWLINE);
                        }
                        }
                        this.state = 554;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 555;
                    this.negation();
                    }
                    }
                }
                this.state = 560;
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
        this.enterRule(localContext, 72, MillParser.RULE_negation);
        let _la: number;
        try {
            this.state = 564;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 62, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 561;
                _la = this.tokenStream.LA(1);
                if(!(_la === 62 || _la === 63)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 562;
                this.negation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 563;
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
        this.enterRule(localContext, 74, MillParser.RULE_comparison);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 566;
            this.sum();
            this.state = 578;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__63:
            case MillParser.T__64:
            case MillParser.T__65:
            case MillParser.T__66:
            case MillParser.T__67:
            case MillParser.T__68:
                {
                this.state = 567;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & 63) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 568;
                this.sum();
                }
                break;
            case MillParser.T__61:
            case MillParser.T__69:
                {
                this.state = 570;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 62) {
                    {
                    this.state = 569;
                    this.match(MillParser.T__61);
                    }
                }

                this.state = 572;
                this.match(MillParser.T__69);
                this.state = 573;
                this.match(MillParser.T__33);
                this.state = 575;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294319614) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 3619682147) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 5893) !== 0)) {
                    {
                    this.state = 574;
                    this.items();
                    }
                }

                this.state = 577;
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
        this.enterRule(localContext, 76, MillParser.RULE_sum);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 580;
            this.product();
            this.state = 591;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 71 || _la === 72) {
                {
                {
                this.state = 581;
                _la = this.tokenStream.LA(1);
                if(!(_la === 71 || _la === 72)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 585;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 582;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 587;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 588;
                this.product();
                }
                }
                this.state = 593;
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
        this.enterRule(localContext, 78, MillParser.RULE_product);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 594;
            this.unary();
            this.state = 605;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & 7) !== 0)) {
                {
                {
                this.state = 595;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 599;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 596;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 601;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 602;
                this.unary();
                }
                }
                this.state = 607;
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
        this.enterRule(localContext, 80, MillParser.RULE_unary);
        try {
            this.state = 611;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__71:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 608;
                this.match(MillParser.T__71);
                this.state = 609;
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
                this.state = 610;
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
        this.enterRule(localContext, 82, MillParser.RULE_atom);
        let _la: number;
        try {
            this.state = 646;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 75, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 613;
                this.match(MillParser.NUMBER);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 614;
                this.match(MillParser.STRING);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 615;
                this.name();
                this.state = 616;
                this.match(MillParser.T__11);
                this.state = 618;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4294319614) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 3619682147) !== 0) || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 5893) !== 0)) {
                    {
                    this.state = 617;
                    this.items();
                    }
                }

                this.state = 620;
                this.match(MillParser.T__13);
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 622;
                this.name();
                this.state = 627;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 76) {
                    {
                    {
                    this.state = 623;
                    this.match(MillParser.T__75);
                    this.state = 624;
                    this.name();
                    }
                    }
                    this.state = 629;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 630;
                this.match(MillParser.T__11);
                this.state = 634;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 631;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 636;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 637;
                this.expression();
                this.state = 641;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 638;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 643;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 644;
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
        this.enterRule(localContext, 84, MillParser.RULE_items);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 651;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 648;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 653;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 654;
            this.expression();
            this.state = 665;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 13) {
                {
                {
                this.state = 655;
                this.match(MillParser.T__12);
                this.state = 659;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 82) {
                    {
                    {
                    this.state = 656;
                    this.match(MillParser.NEWLINE);
                    }
                    }
                    this.state = 661;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 662;
                this.expression();
                }
                }
                this.state = 667;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 671;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 668;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 673;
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
        this.enterRule(localContext, 86, MillParser.RULE_open);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 677;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 82) {
                {
                {
                this.state = 674;
                this.match(MillParser.NEWLINE);
                }
                }
                this.state = 679;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 680;
            this.match(MillParser.T__53);
            this.state = 682;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 13 || _la === 77 || _la === 82) {
                {
                this.state = 681;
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
        this.enterRule(localContext, 88, MillParser.RULE_gap);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 685;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 684;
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
                this.state = 687;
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
        this.enterRule(localContext, 90, MillParser.RULE_names);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 689;
            this.name();
            this.state = 694;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 83, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 690;
                    this.match(MillParser.T__12);
                    this.state = 691;
                    this.name();
                    }
                    }
                }
                this.state = 696;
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
        this.enterRule(localContext, 92, MillParser.RULE_value);
        try {
            this.state = 699;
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
                this.state = 697;
                this.name();
                }
                break;
            case MillParser.STRING:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 698;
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
        this.enterRule(localContext, 94, MillParser.RULE_literal);
        let _la: number;
        try {
            this.state = 706;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case MillParser.T__71:
            case MillParser.NUMBER:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 702;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 72) {
                    {
                    this.state = 701;
                    this.match(MillParser.T__71);
                    }
                }

                this.state = 704;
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
                this.state = 705;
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
        this.enterRule(localContext, 96, MillParser.RULE_name);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 708;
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
        4,1,83,711,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,
        10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,
        7,19,2,20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,2,27,7,27,2,28,7,
        28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,
        2,38,7,38,2,39,7,39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,46,7,46,2,
        47,7,47,2,48,7,48,1,0,3,0,100,8,0,1,0,1,0,1,0,1,0,5,0,106,8,0,10,0,12,0,109,9,0,1,0,3,0,112,
        8,0,3,0,114,8,0,1,0,1,0,1,1,5,1,119,8,1,10,1,12,1,122,9,1,1,1,1,1,5,1,126,8,1,10,1,12,1,129,
        9,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,142,8,2,1,3,1,3,1,3,1,4,1,4,1,4,1,5,1,5,
        1,5,1,5,1,5,1,6,1,6,1,6,1,7,1,7,1,7,1,8,1,8,1,8,1,8,1,8,1,8,1,8,5,8,168,8,8,10,8,12,8,171,9,
        8,1,8,3,8,174,8,8,3,8,176,8,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,5,9,187,8,9,10,9,12,9,190,
        9,9,1,9,3,9,193,8,9,3,9,195,8,9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,1,10,5,10,205,8,10,10,10,12,
        10,208,9,10,3,10,210,8,10,1,10,1,10,1,10,1,10,1,10,5,10,217,8,10,10,10,12,10,220,9,10,1,10,1,
        10,1,10,1,10,5,10,226,8,10,10,10,12,10,229,9,10,1,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,1,12,
        5,12,240,8,12,10,12,12,12,243,9,12,3,12,245,8,12,1,12,1,12,1,12,1,12,1,13,1,13,1,13,3,13,254,
        8,13,1,13,1,13,1,13,1,13,1,13,5,13,261,8,13,10,13,12,13,264,9,13,1,13,3,13,267,8,13,3,13,269,
        8,13,1,13,1,13,1,14,1,14,1,14,1,14,1,14,1,14,1,14,1,14,3,14,281,8,14,1,15,1,15,1,15,1,16,1,16,
        1,16,1,17,1,17,1,17,1,17,1,17,3,17,294,8,17,1,18,1,18,1,18,1,18,5,18,300,8,18,10,18,12,18,303,
        9,18,1,18,1,18,1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,1,19,3,19,316,8,19,1,19,3,19,319,8,19,
        1,20,1,20,1,20,1,21,1,21,1,21,1,21,1,21,1,21,5,21,330,8,21,10,21,12,21,333,9,21,1,22,1,22,3,
        22,337,8,22,1,23,1,23,1,23,1,23,1,23,1,24,1,24,1,24,1,24,1,24,3,24,349,8,24,1,24,3,24,352,8,
        24,1,24,5,24,355,8,24,10,24,12,24,358,9,24,1,24,1,24,5,24,362,8,24,10,24,12,24,365,9,24,1,24,
        3,24,368,8,24,1,25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,3,25,378,8,25,1,25,3,25,381,8,25,3,25,
        383,8,25,1,26,1,26,1,26,1,26,1,26,1,26,5,26,391,8,26,10,26,12,26,394,9,26,1,26,3,26,397,8,26,
        3,26,399,8,26,1,26,1,26,1,27,1,27,1,27,5,27,406,8,27,10,27,12,27,409,9,27,1,27,1,27,1,27,1,27,
        3,27,415,8,27,1,27,1,27,3,27,419,8,27,1,28,1,28,1,28,1,29,1,29,1,29,1,29,4,29,428,8,29,11,29,
        12,29,429,1,29,1,29,1,29,1,29,1,29,5,29,437,8,29,10,29,12,29,440,9,29,1,29,1,29,1,29,3,29,445,
        8,29,1,30,5,30,448,8,30,10,30,12,30,451,9,30,1,30,1,30,5,30,455,8,30,10,30,12,30,458,9,30,1,
        31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,
        1,31,1,31,1,31,1,31,5,31,483,8,31,10,31,12,31,486,9,31,3,31,488,8,31,1,31,1,31,1,31,3,31,493,
        8,31,1,31,3,31,496,8,31,1,32,1,32,1,33,1,33,1,33,5,33,503,8,33,10,33,12,33,506,9,33,1,33,1,33,
        1,33,5,33,511,8,33,10,33,12,33,514,9,33,1,33,1,33,1,33,1,33,3,33,520,8,33,1,34,1,34,5,34,524,
        8,34,10,34,12,34,527,9,34,1,34,1,34,5,34,531,8,34,10,34,12,34,534,9,34,1,34,5,34,537,8,34,10,
        34,12,34,540,9,34,1,35,1,35,5,35,544,8,35,10,35,12,35,547,9,35,1,35,1,35,5,35,551,8,35,10,35,
        12,35,554,9,35,1,35,5,35,557,8,35,10,35,12,35,560,9,35,1,36,1,36,1,36,3,36,565,8,36,1,37,1,37,
        1,37,1,37,3,37,571,8,37,1,37,1,37,1,37,3,37,576,8,37,1,37,3,37,579,8,37,1,38,1,38,1,38,5,38,
        584,8,38,10,38,12,38,587,9,38,1,38,5,38,590,8,38,10,38,12,38,593,9,38,1,39,1,39,1,39,5,39,598,
        8,39,10,39,12,39,601,9,39,1,39,5,39,604,8,39,10,39,12,39,607,9,39,1,40,1,40,1,40,3,40,612,8,
        40,1,41,1,41,1,41,1,41,1,41,3,41,619,8,41,1,41,1,41,1,41,1,41,1,41,5,41,626,8,41,10,41,12,41,
        629,9,41,1,41,1,41,5,41,633,8,41,10,41,12,41,636,9,41,1,41,1,41,5,41,640,8,41,10,41,12,41,643,
        9,41,1,41,1,41,3,41,647,8,41,1,42,5,42,650,8,42,10,42,12,42,653,9,42,1,42,1,42,1,42,5,42,658,
        8,42,10,42,12,42,661,9,42,1,42,5,42,664,8,42,10,42,12,42,667,9,42,1,42,5,42,670,8,42,10,42,12,
        42,673,9,42,1,43,5,43,676,8,43,10,43,12,43,679,9,43,1,43,1,43,3,43,683,8,43,1,44,4,44,686,8,
        44,11,44,12,44,687,1,45,1,45,1,45,5,45,693,8,45,10,45,12,45,696,9,45,1,46,1,46,3,46,700,8,46,
        1,47,3,47,703,8,47,1,47,1,47,3,47,707,8,47,1,48,1,48,1,48,0,0,49,0,2,4,6,8,10,12,14,16,18,20,
        22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,64,66,68,70,72,74,76,78,80,82,
        84,86,88,90,92,94,96,0,14,1,0,20,21,1,0,22,24,2,0,17,17,44,45,1,0,46,47,2,0,18,18,48,49,3,0,
        22,24,44,46,78,78,1,0,58,59,1,0,60,61,1,0,62,63,1,0,64,69,1,0,71,72,1,0,73,75,3,0,13,13,77,77,
        82,82,12,0,1,8,10,11,17,18,20,33,37,38,40,42,44,53,55,58,60,60,62,62,70,70,78,78,775,0,99,1,
        0,0,0,2,120,1,0,0,0,4,141,1,0,0,0,6,143,1,0,0,0,8,146,1,0,0,0,10,149,1,0,0,0,12,154,1,0,0,0,
        14,157,1,0,0,0,16,160,1,0,0,0,18,179,1,0,0,0,20,198,1,0,0,0,22,230,1,0,0,0,24,234,1,0,0,0,26,
        250,1,0,0,0,28,280,1,0,0,0,30,282,1,0,0,0,32,285,1,0,0,0,34,288,1,0,0,0,36,295,1,0,0,0,38,306,
        1,0,0,0,40,320,1,0,0,0,42,323,1,0,0,0,44,334,1,0,0,0,46,338,1,0,0,0,48,343,1,0,0,0,50,382,1,
        0,0,0,52,384,1,0,0,0,54,402,1,0,0,0,56,420,1,0,0,0,58,444,1,0,0,0,60,449,1,0,0,0,62,495,1,0,
        0,0,64,497,1,0,0,0,66,519,1,0,0,0,68,521,1,0,0,0,70,541,1,0,0,0,72,564,1,0,0,0,74,566,1,0,0,
        0,76,580,1,0,0,0,78,594,1,0,0,0,80,611,1,0,0,0,82,646,1,0,0,0,84,651,1,0,0,0,86,677,1,0,0,0,
        88,685,1,0,0,0,90,689,1,0,0,0,92,699,1,0,0,0,94,706,1,0,0,0,96,708,1,0,0,0,98,100,3,88,44,0,
        99,98,1,0,0,0,99,100,1,0,0,0,100,113,1,0,0,0,101,107,3,4,2,0,102,103,3,88,44,0,103,104,3,4,2,
        0,104,106,1,0,0,0,105,102,1,0,0,0,106,109,1,0,0,0,107,105,1,0,0,0,107,108,1,0,0,0,108,111,1,
        0,0,0,109,107,1,0,0,0,110,112,3,88,44,0,111,110,1,0,0,0,111,112,1,0,0,0,112,114,1,0,0,0,113,
        101,1,0,0,0,113,114,1,0,0,0,114,115,1,0,0,0,115,116,5,0,0,1,116,1,1,0,0,0,117,119,5,82,0,0,118,
        117,1,0,0,0,119,122,1,0,0,0,120,118,1,0,0,0,120,121,1,0,0,0,121,123,1,0,0,0,122,120,1,0,0,0,
        123,127,3,66,33,0,124,126,5,82,0,0,125,124,1,0,0,0,126,129,1,0,0,0,127,125,1,0,0,0,127,128,1,
        0,0,0,128,130,1,0,0,0,129,127,1,0,0,0,130,131,5,0,0,1,131,3,1,0,0,0,132,142,3,6,3,0,133,142,
        3,8,4,0,134,142,3,10,5,0,135,142,3,12,6,0,136,142,3,14,7,0,137,142,3,16,8,0,138,142,3,18,9,0,
        139,142,3,20,10,0,140,142,3,26,13,0,141,132,1,0,0,0,141,133,1,0,0,0,141,134,1,0,0,0,141,135,
        1,0,0,0,141,136,1,0,0,0,141,137,1,0,0,0,141,138,1,0,0,0,141,139,1,0,0,0,141,140,1,0,0,0,142,
        5,1,0,0,0,143,144,5,1,0,0,144,145,3,92,46,0,145,7,1,0,0,0,146,147,5,2,0,0,147,148,3,90,45,0,
        148,9,1,0,0,0,149,150,5,3,0,0,150,151,5,4,0,0,151,152,5,5,0,0,152,153,3,96,48,0,153,11,1,0,0,
        0,154,155,5,6,0,0,155,156,3,90,45,0,156,13,1,0,0,0,157,158,5,7,0,0,158,159,5,80,0,0,159,15,1,
        0,0,0,160,161,5,8,0,0,161,162,3,96,48,0,162,175,3,86,43,0,163,169,3,26,13,0,164,165,3,88,44,
        0,165,166,3,26,13,0,166,168,1,0,0,0,167,164,1,0,0,0,168,171,1,0,0,0,169,167,1,0,0,0,169,170,
        1,0,0,0,170,173,1,0,0,0,171,169,1,0,0,0,172,174,3,88,44,0,173,172,1,0,0,0,173,174,1,0,0,0,174,
        176,1,0,0,0,175,163,1,0,0,0,175,176,1,0,0,0,176,177,1,0,0,0,177,178,5,9,0,0,178,17,1,0,0,0,179,
        180,5,10,0,0,180,181,3,96,48,0,181,194,3,86,43,0,182,188,3,48,24,0,183,184,3,88,44,0,184,185,
        3,48,24,0,185,187,1,0,0,0,186,183,1,0,0,0,187,190,1,0,0,0,188,186,1,0,0,0,188,189,1,0,0,0,189,
        192,1,0,0,0,190,188,1,0,0,0,191,193,3,88,44,0,192,191,1,0,0,0,192,193,1,0,0,0,193,195,1,0,0,
        0,194,182,1,0,0,0,194,195,1,0,0,0,195,196,1,0,0,0,196,197,5,9,0,0,197,19,1,0,0,0,198,199,5,11,
        0,0,199,200,3,96,48,0,200,209,5,12,0,0,201,206,3,22,11,0,202,203,5,13,0,0,203,205,3,22,11,0,
        204,202,1,0,0,0,205,208,1,0,0,0,206,204,1,0,0,0,206,207,1,0,0,0,207,210,1,0,0,0,208,206,1,0,
        0,0,209,201,1,0,0,0,209,210,1,0,0,0,210,211,1,0,0,0,211,212,5,14,0,0,212,213,5,15,0,0,213,214,
        3,96,48,0,214,218,5,16,0,0,215,217,5,82,0,0,216,215,1,0,0,0,217,220,1,0,0,0,218,216,1,0,0,0,
        218,219,1,0,0,0,219,221,1,0,0,0,220,218,1,0,0,0,221,227,3,66,33,0,222,223,3,88,44,0,223,224,
        3,24,12,0,224,226,1,0,0,0,225,222,1,0,0,0,226,229,1,0,0,0,227,225,1,0,0,0,227,228,1,0,0,0,228,
        21,1,0,0,0,229,227,1,0,0,0,230,231,3,96,48,0,231,232,5,15,0,0,232,233,3,96,48,0,233,23,1,0,0,
        0,234,235,5,17,0,0,235,244,5,12,0,0,236,241,3,94,47,0,237,238,5,13,0,0,238,240,3,94,47,0,239,
        237,1,0,0,0,240,243,1,0,0,0,241,239,1,0,0,0,241,242,1,0,0,0,242,245,1,0,0,0,243,241,1,0,0,0,
        244,236,1,0,0,0,244,245,1,0,0,0,245,246,1,0,0,0,246,247,5,14,0,0,247,248,5,16,0,0,248,249,3,
        94,47,0,249,25,1,0,0,0,250,253,3,96,48,0,251,252,5,18,0,0,252,254,3,96,48,0,253,251,1,0,0,0,
        253,254,1,0,0,0,254,255,1,0,0,0,255,268,3,86,43,0,256,262,3,28,14,0,257,258,3,88,44,0,258,259,
        3,28,14,0,259,261,1,0,0,0,260,257,1,0,0,0,261,264,1,0,0,0,262,260,1,0,0,0,262,263,1,0,0,0,263,
        266,1,0,0,0,264,262,1,0,0,0,265,267,3,88,44,0,266,265,1,0,0,0,266,267,1,0,0,0,267,269,1,0,0,
        0,268,256,1,0,0,0,268,269,1,0,0,0,269,270,1,0,0,0,270,271,5,9,0,0,271,27,1,0,0,0,272,281,3,48,
        24,0,273,281,3,30,15,0,274,281,3,32,16,0,275,281,3,34,17,0,276,281,3,36,18,0,277,281,3,38,19,
        0,278,281,3,42,21,0,279,281,3,46,23,0,280,272,1,0,0,0,280,273,1,0,0,0,280,274,1,0,0,0,280,275,
        1,0,0,0,280,276,1,0,0,0,280,277,1,0,0,0,280,278,1,0,0,0,280,279,1,0,0,0,281,29,1,0,0,0,282,283,
        5,19,0,0,283,284,3,96,48,0,284,31,1,0,0,0,285,286,7,0,0,0,286,287,5,80,0,0,287,33,1,0,0,0,288,
        289,7,1,0,0,289,290,5,12,0,0,290,291,3,90,45,0,291,293,5,14,0,0,292,294,3,40,20,0,293,292,1,
        0,0,0,293,294,1,0,0,0,294,35,1,0,0,0,295,296,5,25,0,0,296,297,5,80,0,0,297,301,5,15,0,0,298,
        300,5,82,0,0,299,298,1,0,0,0,300,303,1,0,0,0,301,299,1,0,0,0,301,302,1,0,0,0,302,304,1,0,0,0,
        303,301,1,0,0,0,304,305,3,66,33,0,305,37,1,0,0,0,306,307,5,26,0,0,307,308,5,27,0,0,308,309,5,
        12,0,0,309,310,3,96,48,0,310,311,5,13,0,0,311,312,3,96,48,0,312,315,5,14,0,0,313,314,5,28,0,
        0,314,316,3,90,45,0,315,313,1,0,0,0,315,316,1,0,0,0,316,318,1,0,0,0,317,319,3,40,20,0,318,317,
        1,0,0,0,318,319,1,0,0,0,319,39,1,0,0,0,320,321,5,29,0,0,321,322,3,66,33,0,322,41,1,0,0,0,323,
        324,5,30,0,0,324,325,3,90,45,0,325,326,5,15,0,0,326,331,3,44,22,0,327,328,5,13,0,0,328,330,3,
        44,22,0,329,327,1,0,0,0,330,333,1,0,0,0,331,329,1,0,0,0,331,332,1,0,0,0,332,43,1,0,0,0,333,331,
        1,0,0,0,334,336,3,96,48,0,335,337,5,31,0,0,336,335,1,0,0,0,336,337,1,0,0,0,337,45,1,0,0,0,338,
        339,5,32,0,0,339,340,3,96,48,0,340,341,5,33,0,0,341,342,3,92,46,0,342,47,1,0,0,0,343,344,3,96,
        48,0,344,345,5,15,0,0,345,348,3,50,25,0,346,347,5,34,0,0,347,349,5,35,0,0,348,346,1,0,0,0,348,
        349,1,0,0,0,349,351,1,0,0,0,350,352,5,36,0,0,351,350,1,0,0,0,351,352,1,0,0,0,352,356,1,0,0,0,
        353,355,3,62,31,0,354,353,1,0,0,0,355,358,1,0,0,0,356,354,1,0,0,0,356,357,1,0,0,0,357,367,1,
        0,0,0,358,356,1,0,0,0,359,363,5,37,0,0,360,362,5,82,0,0,361,360,1,0,0,0,362,365,1,0,0,0,363,
        361,1,0,0,0,363,364,1,0,0,0,364,366,1,0,0,0,365,363,1,0,0,0,366,368,3,66,33,0,367,359,1,0,0,
        0,367,368,1,0,0,0,368,49,1,0,0,0,369,383,3,52,26,0,370,383,3,56,28,0,371,383,3,58,29,0,372,380,
        3,96,48,0,373,374,5,12,0,0,374,377,5,79,0,0,375,376,5,13,0,0,376,378,5,79,0,0,377,375,1,0,0,
        0,377,378,1,0,0,0,378,379,1,0,0,0,379,381,5,14,0,0,380,373,1,0,0,0,380,381,1,0,0,0,381,383,1,
        0,0,0,382,369,1,0,0,0,382,370,1,0,0,0,382,371,1,0,0,0,382,372,1,0,0,0,383,51,1,0,0,0,384,385,
        5,38,0,0,385,398,3,86,43,0,386,392,3,54,27,0,387,388,3,88,44,0,388,389,3,54,27,0,389,391,1,0,
        0,0,390,387,1,0,0,0,391,394,1,0,0,0,392,390,1,0,0,0,392,393,1,0,0,0,393,396,1,0,0,0,394,392,
        1,0,0,0,395,397,3,88,44,0,396,395,1,0,0,0,396,397,1,0,0,0,397,399,1,0,0,0,398,386,1,0,0,0,398,
        399,1,0,0,0,399,400,1,0,0,0,400,401,5,9,0,0,401,53,1,0,0,0,402,407,3,92,46,0,403,404,5,13,0,
        0,404,406,3,92,46,0,405,403,1,0,0,0,406,409,1,0,0,0,407,405,1,0,0,0,407,408,1,0,0,0,408,410,
        1,0,0,0,409,407,1,0,0,0,410,411,5,39,0,0,411,414,3,92,46,0,412,413,5,40,0,0,413,415,3,90,45,
        0,414,412,1,0,0,0,414,415,1,0,0,0,415,418,1,0,0,0,416,417,5,41,0,0,417,419,3,66,33,0,418,416,
        1,0,0,0,418,419,1,0,0,0,419,55,1,0,0,0,420,421,5,42,0,0,421,422,5,80,0,0,422,57,1,0,0,0,423,
        427,3,92,46,0,424,425,3,60,30,0,425,426,3,92,46,0,426,428,1,0,0,0,427,424,1,0,0,0,428,429,1,
        0,0,0,429,427,1,0,0,0,429,430,1,0,0,0,430,445,1,0,0,0,431,432,5,12,0,0,432,438,3,92,46,0,433,
        434,3,60,30,0,434,435,3,92,46,0,435,437,1,0,0,0,436,433,1,0,0,0,437,440,1,0,0,0,438,436,1,0,
        0,0,438,439,1,0,0,0,439,441,1,0,0,0,440,438,1,0,0,0,441,442,5,14,0,0,442,445,1,0,0,0,443,445,
        5,80,0,0,444,423,1,0,0,0,444,431,1,0,0,0,444,443,1,0,0,0,445,59,1,0,0,0,446,448,5,82,0,0,447,
        446,1,0,0,0,448,451,1,0,0,0,449,447,1,0,0,0,449,450,1,0,0,0,450,452,1,0,0,0,451,449,1,0,0,0,
        452,456,5,43,0,0,453,455,5,82,0,0,454,453,1,0,0,0,455,458,1,0,0,0,456,454,1,0,0,0,456,457,1,
        0,0,0,457,61,1,0,0,0,458,456,1,0,0,0,459,460,7,2,0,0,460,496,3,94,47,0,461,462,7,3,0,0,462,496,
        5,80,0,0,463,464,7,4,0,0,464,496,3,96,48,0,465,466,5,33,0,0,466,467,5,50,0,0,467,496,3,96,48,
        0,468,469,5,51,0,0,469,470,5,52,0,0,470,496,5,51,0,0,471,472,5,53,0,0,472,473,3,92,46,0,473,
        474,5,39,0,0,474,475,3,92,46,0,475,496,1,0,0,0,476,492,5,16,0,0,477,493,3,94,47,0,478,487,5,
        34,0,0,479,484,3,94,47,0,480,481,5,13,0,0,481,483,3,94,47,0,482,480,1,0,0,0,483,486,1,0,0,0,
        484,482,1,0,0,0,484,485,1,0,0,0,485,488,1,0,0,0,486,484,1,0,0,0,487,479,1,0,0,0,487,488,1,0,
        0,0,488,489,1,0,0,0,489,493,5,35,0,0,490,491,5,54,0,0,491,493,5,9,0,0,492,477,1,0,0,0,492,478,
        1,0,0,0,492,490,1,0,0,0,493,496,1,0,0,0,494,496,3,64,32,0,495,459,1,0,0,0,495,461,1,0,0,0,495,
        463,1,0,0,0,495,465,1,0,0,0,495,468,1,0,0,0,495,471,1,0,0,0,495,476,1,0,0,0,495,494,1,0,0,0,
        496,63,1,0,0,0,497,498,7,5,0,0,498,65,1,0,0,0,499,500,5,55,0,0,500,504,3,66,33,0,501,503,5,82,
        0,0,502,501,1,0,0,0,503,506,1,0,0,0,504,502,1,0,0,0,504,505,1,0,0,0,505,507,1,0,0,0,506,504,
        1,0,0,0,507,508,5,56,0,0,508,512,3,66,33,0,509,511,5,82,0,0,510,509,1,0,0,0,511,514,1,0,0,0,
        512,510,1,0,0,0,512,513,1,0,0,0,513,515,1,0,0,0,514,512,1,0,0,0,515,516,5,57,0,0,516,517,3,66,
        33,0,517,520,1,0,0,0,518,520,3,68,34,0,519,499,1,0,0,0,519,518,1,0,0,0,520,67,1,0,0,0,521,538,
        3,70,35,0,522,524,5,82,0,0,523,522,1,0,0,0,524,527,1,0,0,0,525,523,1,0,0,0,525,526,1,0,0,0,526,
        528,1,0,0,0,527,525,1,0,0,0,528,532,7,6,0,0,529,531,5,82,0,0,530,529,1,0,0,0,531,534,1,0,0,0,
        532,530,1,0,0,0,532,533,1,0,0,0,533,535,1,0,0,0,534,532,1,0,0,0,535,537,3,70,35,0,536,525,1,
        0,0,0,537,540,1,0,0,0,538,536,1,0,0,0,538,539,1,0,0,0,539,69,1,0,0,0,540,538,1,0,0,0,541,558,
        3,72,36,0,542,544,5,82,0,0,543,542,1,0,0,0,544,547,1,0,0,0,545,543,1,0,0,0,545,546,1,0,0,0,546,
        548,1,0,0,0,547,545,1,0,0,0,548,552,7,7,0,0,549,551,5,82,0,0,550,549,1,0,0,0,551,554,1,0,0,0,
        552,550,1,0,0,0,552,553,1,0,0,0,553,555,1,0,0,0,554,552,1,0,0,0,555,557,3,72,36,0,556,545,1,
        0,0,0,557,560,1,0,0,0,558,556,1,0,0,0,558,559,1,0,0,0,559,71,1,0,0,0,560,558,1,0,0,0,561,562,
        7,8,0,0,562,565,3,72,36,0,563,565,3,74,37,0,564,561,1,0,0,0,564,563,1,0,0,0,565,73,1,0,0,0,566,
        578,3,76,38,0,567,568,7,9,0,0,568,579,3,76,38,0,569,571,5,62,0,0,570,569,1,0,0,0,570,571,1,0,
        0,0,571,572,1,0,0,0,572,573,5,70,0,0,573,575,5,34,0,0,574,576,3,84,42,0,575,574,1,0,0,0,575,
        576,1,0,0,0,576,577,1,0,0,0,577,579,5,35,0,0,578,567,1,0,0,0,578,570,1,0,0,0,578,579,1,0,0,0,
        579,75,1,0,0,0,580,591,3,78,39,0,581,585,7,10,0,0,582,584,5,82,0,0,583,582,1,0,0,0,584,587,1,
        0,0,0,585,583,1,0,0,0,585,586,1,0,0,0,586,588,1,0,0,0,587,585,1,0,0,0,588,590,3,78,39,0,589,
        581,1,0,0,0,590,593,1,0,0,0,591,589,1,0,0,0,591,592,1,0,0,0,592,77,1,0,0,0,593,591,1,0,0,0,594,
        605,3,80,40,0,595,599,7,11,0,0,596,598,5,82,0,0,597,596,1,0,0,0,598,601,1,0,0,0,599,597,1,0,
        0,0,599,600,1,0,0,0,600,602,1,0,0,0,601,599,1,0,0,0,602,604,3,80,40,0,603,595,1,0,0,0,604,607,
        1,0,0,0,605,603,1,0,0,0,605,606,1,0,0,0,606,79,1,0,0,0,607,605,1,0,0,0,608,609,5,72,0,0,609,
        612,3,80,40,0,610,612,3,82,41,0,611,608,1,0,0,0,611,610,1,0,0,0,612,81,1,0,0,0,613,647,5,79,
        0,0,614,647,5,80,0,0,615,616,3,96,48,0,616,618,5,12,0,0,617,619,3,84,42,0,618,617,1,0,0,0,618,
        619,1,0,0,0,619,620,1,0,0,0,620,621,5,14,0,0,621,647,1,0,0,0,622,627,3,96,48,0,623,624,5,76,
        0,0,624,626,3,96,48,0,625,623,1,0,0,0,626,629,1,0,0,0,627,625,1,0,0,0,627,628,1,0,0,0,628,647,
        1,0,0,0,629,627,1,0,0,0,630,634,5,12,0,0,631,633,5,82,0,0,632,631,1,0,0,0,633,636,1,0,0,0,634,
        632,1,0,0,0,634,635,1,0,0,0,635,637,1,0,0,0,636,634,1,0,0,0,637,641,3,66,33,0,638,640,5,82,0,
        0,639,638,1,0,0,0,640,643,1,0,0,0,641,639,1,0,0,0,641,642,1,0,0,0,642,644,1,0,0,0,643,641,1,
        0,0,0,644,645,5,14,0,0,645,647,1,0,0,0,646,613,1,0,0,0,646,614,1,0,0,0,646,615,1,0,0,0,646,622,
        1,0,0,0,646,630,1,0,0,0,647,83,1,0,0,0,648,650,5,82,0,0,649,648,1,0,0,0,650,653,1,0,0,0,651,
        649,1,0,0,0,651,652,1,0,0,0,652,654,1,0,0,0,653,651,1,0,0,0,654,665,3,66,33,0,655,659,5,13,0,
        0,656,658,5,82,0,0,657,656,1,0,0,0,658,661,1,0,0,0,659,657,1,0,0,0,659,660,1,0,0,0,660,662,1,
        0,0,0,661,659,1,0,0,0,662,664,3,66,33,0,663,655,1,0,0,0,664,667,1,0,0,0,665,663,1,0,0,0,665,
        666,1,0,0,0,666,671,1,0,0,0,667,665,1,0,0,0,668,670,5,82,0,0,669,668,1,0,0,0,670,673,1,0,0,0,
        671,669,1,0,0,0,671,672,1,0,0,0,672,85,1,0,0,0,673,671,1,0,0,0,674,676,5,82,0,0,675,674,1,0,
        0,0,676,679,1,0,0,0,677,675,1,0,0,0,677,678,1,0,0,0,678,680,1,0,0,0,679,677,1,0,0,0,680,682,
        5,54,0,0,681,683,3,88,44,0,682,681,1,0,0,0,682,683,1,0,0,0,683,87,1,0,0,0,684,686,7,12,0,0,685,
        684,1,0,0,0,686,687,1,0,0,0,687,685,1,0,0,0,687,688,1,0,0,0,688,89,1,0,0,0,689,694,3,96,48,0,
        690,691,5,13,0,0,691,693,3,96,48,0,692,690,1,0,0,0,693,696,1,0,0,0,694,692,1,0,0,0,694,695,1,
        0,0,0,695,91,1,0,0,0,696,694,1,0,0,0,697,700,3,96,48,0,698,700,5,80,0,0,699,697,1,0,0,0,699,
        698,1,0,0,0,700,93,1,0,0,0,701,703,5,72,0,0,702,701,1,0,0,0,702,703,1,0,0,0,703,704,1,0,0,0,
        704,707,5,79,0,0,705,707,3,92,46,0,706,702,1,0,0,0,706,705,1,0,0,0,707,95,1,0,0,0,708,709,7,
        13,0,0,709,97,1,0,0,0,87,99,107,111,113,120,127,141,169,173,175,188,192,194,206,209,218,227,
        241,244,253,262,266,268,280,293,301,315,318,331,336,348,351,356,363,367,377,380,382,392,396,
        398,407,414,418,429,438,444,449,456,484,487,492,495,504,512,519,525,532,538,545,552,558,564,
        570,575,578,585,591,599,605,611,618,627,634,641,646,651,659,665,671,677,682,687,694,699,702,
        706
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
    public flag(): FlagContext | null {
        return this.getRuleContext(0, FlagContext);
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_modifier;
    }
}


export class FlagContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(MillParser.NAME, 0)!;
    }
    public override get ruleIndex(): number {
        return MillParser.RULE_flag;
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
